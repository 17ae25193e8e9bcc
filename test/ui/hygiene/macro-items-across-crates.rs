// Another crate's `macro` reaches that crate's private items, and needs no feature to be called.
//@ aux-crate: library=macro-items.rs
#![allow(unused)]
use library::{define, nested};
define!(made);
fn f() {
    let _ = library::reveal!();
    let _ = nested!();
    made();
    helper(); //~ ERROR cannot find function `helper` in this scope [E0425]
}
