// The unused names of one `use` item are one warning.
//@ check-pass
mod whole { use std::mem::swap; } //~ WARN unused import: `std::mem::swap` [unused_imports]
mod renamed { use std::mem::swap as exchange; } //~ WARN unused import: `std::mem::swap as exchange` [unused_imports]
mod glob { use std::mem::*; } //~ WARN unused import: `std::mem::*` [unused_imports]
mod module { use std::mem; } //~ WARN unused import: `std::mem` [unused_imports]
mod one_of_two { use std::mem::{swap, take}; fn f() { take(&mut 1); } } //~ WARN unused import: `swap` [unused_imports]
mod two { use std::mem::{swap, take}; }
//~^ WARN unused imports: `swap` and `take` [unused_imports]
//~| WARN unused imports: `swap` and `take` [unused_imports]
mod three { use std::mem::{take, swap, replace}; }
//~^ WARN unused imports: `replace`, `swap`, and `take` [unused_imports]
//~| WARN unused imports: `replace`, `swap`, and `take` [unused_imports]
//~| WARN unused imports: `replace`, `swap`, and `take` [unused_imports]
mod with_self { use std::mem::{self, take}; fn f() { take(&mut 1); } } //~ WARN unused import: `self` [unused_imports]
mod renamed_self { use std::mem::{self as memory}; } //~ WARN unused import: `self as memory` [unused_imports]
mod nested { use std::{cell::{Cell, RefCell}, mem::*, rc::Rc}; fn f(_: Rc<u8>) {} }
//~^ WARN unused imports: `Cell`, `RefCell`, and `mem::*` [unused_imports]
//~| WARN unused imports: `Cell`, `RefCell`, and `mem::*` [unused_imports]
//~| WARN unused imports: `Cell`, `RefCell`, and `mem::*` [unused_imports]
mod empty { use std::mem::{}; } //~ WARN unused import: `std::mem::{}` [unused_imports]
mod nested_empty { use std::{mem::{}, rc::Rc}; fn f(_: Rc<u8>) {} } //~ WARN unused import: `mem::{}` [unused_imports]
mod a_macro { use std::println as say; } //~ WARN unused import: `std::println as say` [unused_imports]
mod variants { use std::cmp::Ordering::{Greater, Less}; fn f() { let _ = Less; } }
//~^ WARN unused import: `Greater` [unused_imports]
mod unnamed { use std::rc::Rc as _; } //~ WARN unused import: `std::rc::Rc as _` [unused_imports]
mod a_crate { use core; } //~ WARN unused import: `core` [unused_imports]
fn block() { use std::cell::Cell; } //~ WARN unused import: `std::cell::Cell` [unused_imports]
mod lines {
    use std::collections::{
        BTreeMap, //~ WARN unused imports: `BTreeMap` and `HashMap` [unused_imports]
        HashMap, //~ WARN unused imports: `BTreeMap` and `HashMap` [unused_imports]
    };
}
