// A token that takes its hygiene from one span and its place from another.
//@ check-pass
//@ proc-macro: macros.rs
macro_rules! wrap { ($name:ident) => { macros::relocated!($name); }; }
pub fn f() { wrap!(passed); }
