// `#[macro_use]` macros rank above the standard prelude, and below the crate's own.
//@ check-pass
//@ aux-build: tangled.rs
#![allow(unused)]
#[macro_use]
extern crate tangled;
vec!();
panic!();
mod own {
    macro_rules! vec { (own) => {}; }
    vec!(own);
}
mod imported {
    use std::vec;
    fn f() { let _ = vec![1]; let _ = tangled::Same; }
}
