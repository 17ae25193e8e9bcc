// Another crate's macro is not blamed for what it leaves unused; the crate's own macros are.
//@ check-pass
//@ aux-crate: noises=noises.rs
mod foreign { noises::imports!(); noises::defines!(); }
mod passed { noises::same! { use std::mem::take; } } //~ WARN unused import: `std::mem::take` [unused_imports]
macro_rules! own { () => { use std::mem::replace; macro_rules! inner { () => {}; } }; }
//~^ WARN unused import: `std::mem::replace` [unused_imports]
//~| WARN unused macro definition: `inner` [unused_macros]
mod first { own!(); }
mod second { own!(); }
macro_rules! import { ($path:path) => { use $path; }; }
import!(std::cell::Cell); //~ WARN unused import: `std::cell::Cell` [unused_imports]
macro_rules! import_name { ($name:ident) => { use std::rc::$name; }; }
//~^ WARN unused import: `std::rc::$name` [unused_imports]
import_name!(Rc);
