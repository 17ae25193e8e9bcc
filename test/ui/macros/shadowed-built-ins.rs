// Built-in macros and derives can be renamed and shadowed.
//@ check-pass
#![allow(unused)]
use std::{concat as join, include as paste, stringify as spell};
paste!(join!(spell!(auxiliary), "/included.rs"));
mod own {
    macro_rules! concat { () => { "auxiliary/included.rs" }; }
    include!(concat!());
    macro_rules! assert { (anything) => {}; }
    macro_rules! line { () => { struct Line; }; }
    macro_rules! derive { () => {}; }
    macro_rules! test { () => {}; }
    macro_rules! Clone { () => {}; }
    line!();
    #[derive(Clone)]
    struct Cloned(u8);
    #[test]
    fn removed() { gone() }
    fn f(_: Line) { assert!(anything); debug_assert_eq!(1, 1); included(); derive!(); test!(); Clone!(); }
}
fn f() { included() }
