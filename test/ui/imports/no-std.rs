// `no_std` crates can still ask for `std` and `alloc` by name.
#![no_std]
#![allow(unused)]
#[macro_use]
extern crate alloc;
mod a {
    use std::mem; //~ ERROR unresolved import `std` [E0432]
    use alloc::string::String;
    fn f(_: Box<u8>) -> String { let _ = vec![1]; dbg!(); format!("") }
    //~^ ERROR cannot find type `Box` in this scope [E0425]
    //~| ERROR cannot find macro `dbg` in this scope
}
mod b {
    extern crate std;
    use std::mem;
}
