// A method that a `macro` item calls uses the traits around that macro's definition.
//@ check-pass
//@ rustc-env: RUSTC_BOOTSTRAP=1
#![feature(decl_macro)]
mod traits { pub trait Ring { fn ring(&self) {} } impl Ring for () {} }
mod bell { use crate::traits::Ring; pub macro ring() { ().ring() } }
pub fn f() { bell::ring!(); }
