// A trait none of whose items is named anywhere in its scope is unused.
//@ check-pass
mod named { use std::fmt::Write; } //~ WARN unused import: `std::fmt::Write` [unused_imports]
mod unnamed { use std::fmt::Write as _; } //~ WARN unused import: `std::fmt::Write as _` [unused_imports]
mod glob { use std::io::prelude::*; } //~ WARN unused import: `std::io::prelude::*` [unused_imports]
mod mixed { use std::io::{Read, Stdin}; fn f(text: &str) { text.len(); } }
//~^ WARN unused imports: `Read` and `Stdin` [unused_imports]
//~| WARN unused imports: `Read` and `Stdin` [unused_imports]
