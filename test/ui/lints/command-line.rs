// Levels from the command line, as Cargo passes a manifest's `[lints]`.
//@ revisions: denied group allowed ordered warnings
//@[denied] compile-flags: -D unused_imports
//@[group] compile-flags: -D unused
//@[allowed] compile-flags: -A unused
//@[allowed] check-pass
//@[ordered] compile-flags: -D unused -A unused-imports
//@[warnings] compile-flags: -D warnings
use std::mem::swap; //[denied,group,warnings]~ ERROR unused import: `std::mem::swap` [unused_imports]
macro_rules! idle { () => {}; }
//[denied]~^ WARN unused macro definition: `idle` [unused_macros]
//[group,ordered,warnings]~| ERROR unused macro definition: `idle` [unused_macros]
#[warn(unused_imports)]
use std::mem::take;
//[denied,group,allowed,ordered]~^ WARN unused import: `std::mem::take` [unused_imports]
//[warnings]~| ERROR unused import: `std::mem::take` [unused_imports]
