// Imports in bodies, and levels on macro calls' surroundings.
//@ check-pass
macro_rules! import { () => { use std::mem::swap; }; }
#[allow(unused_imports)]
mod quiet { import!(); pub fn f() { import!(); } }
macro_rules! excused { () => { #[allow(unused_imports)] use std::mem::take; }; }
excused!();
pub fn f() {
    use std::cmp::Ordering::{self, *}; //~ WARN unused import: `*` [unused_imports]
    use std::rc::Rc;
    fn inner(_: Ordering) { let _ = Rc::new(1); }
    let _ = || { use std::cell::Cell; }; //~ WARN unused import: `std::cell::Cell` [unused_imports]
}
pub const CONSTANT: u8 = { use std::mem::size_of; 1 }; //~ WARN unused import: `std::mem::size_of` [unused_imports]
pub trait Skill { fn act() { use std::mem::forget; } } //~ WARN unused import: `std::mem::forget` [unused_imports]
use std::collections::HashMap;
pub fn g() { let _ = vec![{ use std::collections::HashSet; HashMap::<u8, u8>::new() }]; }
//~^ WARN unused import: `std::collections::HashSet` [unused_imports]
