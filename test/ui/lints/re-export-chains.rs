// An import is used if another import that is exported or used goes through it.
//@ check-pass
mod source { pub struct A; pub struct B; pub struct C; pub(crate) struct D; pub trait Skill {} pub enum Choice { One } }
mod first { pub use crate::source::{A, B}; pub(crate) use crate::source::D; }
//~^ WARN unused import: `B` [unused_imports]
//~| WARN unused import: `crate::source::D` [unused_imports]
mod second { pub use crate::first::*; }
pub use second::A;
mod traits { pub use crate::source::Skill as _; }
pub mod prelude { pub use crate::traits::*; }
pub mod variants { pub use crate::source::Choice::*; }
pub mod crate_only { pub(crate) use crate::source::*; } //~ WARN unused import: `crate::source::*` [unused_imports]
#[doc(hidden)]
pub mod __private { pub use core; pub use std::println; pub extern crate alloc; }
mod for_macros { pub use std::mem::swap; } //~ WARN unused import: `std::mem::swap` [unused_imports]
#[macro_export]
macro_rules! exported { () => { $crate::for_macros::swap }; }
