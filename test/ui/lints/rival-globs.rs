// Of two globs that bring the same item, the one whose imports rustc has all met first is the one in use.
//@ check-pass
#![allow(dead_code)]
mod source { pub struct Jar; pub struct Tin; }
use source::Tin;
mod direct_glob_is_sooner {
    use super::*;
    use crate::source::*;
    fn f(_: Jar, _: Shelf) {}
}
mod parent_is_ready {
    use super::*;
    use crate::source::*; //~ WARN unused import: `crate::source::*` [unused_imports]
    fn f(_: Tin) {}
}
mod parent_is_late {
    use super::*; //~ WARN unused import: `super::*` [unused_imports]
    use crate::source::*;
    fn f(_: Jar) {}
}
use source::Jar;
struct Shelf(Jar);
