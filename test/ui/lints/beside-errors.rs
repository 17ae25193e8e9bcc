// Unused imports are reported beside errors, but a failed import is not unused.
use std::mem::swap; //~ WARN unused import: `std::mem::swap` [unused_imports]
use std::mem::{gone, take};
//~^ ERROR unresolved import `std::mem::gone` [E0432]
//~| WARN unused import: `take` [unused_imports]
use std::cell::Cell; //~ WARN unused import: `std::cell::Cell` [unused_imports]
mod private { fn hidden() {} }
use private::hidden; //~ ERROR function `hidden` is private [E0603]
mod clash { use std::rc::Weak; use std::sync::Weak; }
//~^ WARN unused import: `std::rc::Weak` [unused_imports]
//~| ERROR the name `Weak` is defined multiple times [E0252]
//~| WARN unused import: `std::sync::Weak` [unused_imports]
pub fn f(_: Cel<u8>) {} //~ ERROR cannot find type `Cel` in this scope [E0425]
