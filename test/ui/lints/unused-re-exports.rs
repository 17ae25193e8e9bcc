// A re-export is unused only if no other crate can reach it.
//@ check-pass
mod source { pub struct A; pub struct B; pub struct C; pub struct D; pub struct E; pub(crate) struct F; }
pub use source::A;
pub(crate) use source::B; //~ WARN unused import: `source::B` [unused_imports]
pub mod open { pub use crate::source::*; }
mod closed { pub use crate::source::C; pub use crate::source::*; }
//~^ WARN unused import: `crate::source::C` [unused_imports]
//~| WARN unused import: `crate::source::*` [unused_imports]
mod reached { pub use crate::source::{D, E}; } //~ WARN unused import: `E` [unused_imports]
pub use reached::D;
mod globbed { pub use crate::source::E; }
pub use globbed::*;
mod renamed { pub mod inner { pub use crate::source::C; } }
pub use renamed::inner as outer;
mod nothing_public { pub(crate) fn f() {} }
pub use nothing_public::*;
//~^ WARN glob import doesn't reexport anything with visibility `pub` because no imported item is public enough [unused_imports]
//~| WARN unused import: `nothing_public::*` [unused_imports]
mod empty {}
pub use empty::*; //~ WARN unused import: `empty::*` [unused_imports]
pub fn body() { pub use crate::source::A; } //~ WARN unused import: `crate::source::A` [unused_imports]
