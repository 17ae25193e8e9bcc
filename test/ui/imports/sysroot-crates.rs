// Only `core` and `std` are in the extern prelude unasked.
#![allow(unused)]
use core::mem;
use alloc::vec::Vec; //~ ERROR cannot find module or crate `alloc` in this scope [E0433]
use proc_macro::TokenStream; //~ ERROR unresolved import `proc_macro` [E0432]
use test::Bencher; //~ ERROR unresolved import `test` [E0432]
fn f() { let _ = alloc::string::String::new(); } //~ ERROR cannot find module or crate `alloc` in this scope [E0433]
