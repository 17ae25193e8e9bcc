// `extern crate` from a macro.
//@ check-pass
//@ aux-build: tools.rs
#![allow(unused)]
macro_rules! link { () => { #[macro_use] extern crate tools; }; }
link!();
mod user { use tools::Hammer; bang!(); }
