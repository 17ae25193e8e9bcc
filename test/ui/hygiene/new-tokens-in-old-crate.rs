// A token keeps the edition of the crate that wrote it.
//@ check-pass
//@ edition: 2015
//@ aux-build: from-2021.rs
#![allow(unused)]
#[macro_use]
extern crate from_2021;
mod user {
    mod near { pub struct Thing; }
    new_import!();
    new_syntax!();
    new_pattern!(1 | 2);
    fn f(_: Thing) { let _ = new_global!(); }
}
