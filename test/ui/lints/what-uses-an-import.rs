// An import is used when a name resolves through it.
//@ check-pass
mod source {
    pub struct Thing;
    pub fn call() {}
    pub const LIMIT: u8 = 0;
    pub mod deep { pub struct Deep; }
}
mod by_child { use crate::source::Thing; mod child { fn f(_: super::Thing) {} } }
mod by_child_glob { use crate::source::{call, Thing}; mod child { use super::*; fn f(_: Thing) {} } }
//~^ WARN unused import: `call` [unused_imports]
mod by_import { use crate::source::deep; use deep::Deep; } //~ WARN unused import: `deep::Deep` [unused_imports]
mod by_pattern { use crate::source::LIMIT; fn f(n: u8) { if let LIMIT = n {} } }
mod by_format { use crate::source::LIMIT; fn f() { println!("{LIMIT}"); } }
mod by_macro { use crate::source::call; macro_rules! run { () => { call() }; } fn f() { run!() } }
mod by_derive { use std::fmt::Debug as Show; #[derive(Show)] struct Shown; }
mod by_primitive { use std::str; fn f(_: &str) {} }
mod by_primitive_item { use std::u8; fn f() { u8::count_ones(1); } }
mod only_inactive { use crate::source::call; #[cfg(any())] fn f() { call() } }
//~^ WARN unused import: `crate::source::call` [unused_imports]
mod only_stringified { use crate::source::call; const NAME: &str = stringify!(call); }
//~^ WARN unused import: `crate::source::call` [unused_imports]
mod only_docs { use crate::source::Thing; /** [`Thing`] */ fn f() {} }
//~^ WARN unused import: `crate::source::Thing` [unused_imports]
mod shadowed_by_local { use crate::source::call; fn f(call: fn()) { call() } }
//~^ WARN unused import: `crate::source::call` [unused_imports]
mod shadowed_in_block { use crate::source::call; fn f() { use crate::source::call; call() } }
//~^ WARN unused import: `crate::source::call` [unused_imports]
mod glob_beside_name { use crate::source::*; use crate::source::call; fn f() { call() } }
//~^ WARN unused import: `crate::source::*` [unused_imports]
mod two_globs { use crate::source::*; use super::source::*; fn f() { call() } }
//~^ WARN unused import: `super::source::*` [unused_imports]
mod same_as_prelude { use std::vec::Vec; fn f(_: Vec<u8>) {} }
mod unused_chain { use crate::source::call; mod child { use super::call; } }
//~^ WARN unused import: `super::call` [unused_imports]
