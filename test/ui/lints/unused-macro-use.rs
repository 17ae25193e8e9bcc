// `#[macro_use]` on a crate is an import too.
//@ check-pass
//@ aux-build: noises.rs
#[macro_use] //~ WARN unused `#[macro_use]` import [unused_imports]
extern crate noises;
#[macro_use]
extern crate alloc;
pub fn f() { let _ = vec![1]; }
