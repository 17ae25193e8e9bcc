// Calling a procedural macro uses its import, and so do the names in its output.
//@ check-pass
//@ proc-macro: macros.rs
use macros::{keep, same, Builder, Needy};
//~^ WARN unused imports: `Builder` and `same` [unused_imports]
//~| WARN unused imports: `Builder` and `same` [unused_imports]
mod traits { pub trait Needed {} }
use traits::Needed;
#[derive(Needy)]
pub struct Wanting;
#[keep]
pub fn f() { use std::mem::swap; } //~ WARN unused import: `std::mem::swap` [unused_imports]
