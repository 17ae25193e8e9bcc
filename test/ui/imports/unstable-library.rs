// Items of the standard library that are unstable still resolve, and do not get in the way of stable names.
//@ check-pass
#![allow(unused)]
mod own { pub struct Step; pub fn join() {} pub mod pattern {} }
mod user {
    use std::iter::*;
    use crate::own::Step;
    fn f(_: Step) { let _ = once(1); }
}
macro_rules! assert_matches { () => {}; }
macro_rules! concat_bytes { () => {}; }
fn f() { assert_matches!(); concat_bytes!(); }
