// An import may be used only by tests.
//@ check-pass
//@ revisions: library tests
//@[tests] compile-flags: --test
use std::mem::swap; //[library]~ WARN unused import: `std::mem::swap` [unused_imports]
macro_rules! check { () => {}; } //[library]~ WARN unused macro definition: `check` [unused_macros]
#[test]
fn swaps() { swap(&mut 1, &mut 2); check!(); }
#[cfg(test)]
mod tests { use super::*; } //[tests]~ WARN unused import: `super::*` [unused_imports]
