// A glob imports only what the importing module can see, and re-exports no wider than each item.
#![allow(unused)]
mod house {
    fn hidden() {}
    pub(crate) fn shared() {}
    use std::mem::swap;
    pub mod child {
        pub use super::*;
        fn f() { hidden(); swap(&mut 1, &mut 2); }
    }
}
use house::*;
fn f() {
    shared();
    hidden(); //~ ERROR cannot find function `hidden` in this scope [E0425]
    let _ = swap; //~ ERROR cannot find value `swap` in this scope [E0425]
    house::child::shared();
    house::child::hidden(); //~ ERROR function import `hidden` is private [E0603]
}
