// In a program too, what is public from the root counts as exported.
//@ check-pass
//@ compile-flags: --crate-type=bin
pub use std::mem::swap;
mod closed { pub use std::mem::take; } //~ WARN unused import: `std::mem::take` [unused_imports]
mod entry { pub fn main() {} }
use entry::main;
