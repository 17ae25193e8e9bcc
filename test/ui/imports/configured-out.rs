// An item that `cfg` removed is pointed out.
#![allow(unused)]
mod gear {
    #[cfg(feature = "winch")]
    pub fn winch() {}
    #[cfg(any())]
    pub mod crane { pub fn lift() {} }
    #[cfg(test)]
    pub use std::mem::swap;
}
use gear::winch; //~ ERROR unresolved import `gear::winch` [E0432]
use gear::crane::lift; //~ ERROR unresolved import `gear::crane` [E0432]
#[cfg(any())]
fn local() {}
fn f() {
    gear::swap(); //~ ERROR cannot find function `swap` in module `gear` [E0425]
    gear::crane::lift(); //~ ERROR cannot find `crane` in `gear` [E0433]
    local(); //~ ERROR cannot find function `local` in this scope [E0425]
}
