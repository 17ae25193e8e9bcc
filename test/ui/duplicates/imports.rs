// An import clashes with another import, an item or a crate, whichever comes first.
#![allow(unused)]
mod north { pub struct Star; pub fn wind() {} pub trait Pole {} pub mod sea {} }
mod south { pub struct Star; pub fn wind() {} pub trait Pole {} pub mod sea {} }

mod two_imports { use crate::north::Star; use crate::south::Star; }
//~^ ERROR the name `Star` is defined multiple times [E0252]
mod same_item { use crate::north::wind; use crate::north::wind; }
//~^ ERROR the name `wind` is defined multiple times [E0252]
mod one_list { use crate::north::{Pole, Pole}; } //~ ERROR the name `Pole` is defined multiple times [E0252]
mod renamed { use crate::north::wind as air; use crate::south::wind as air; }
//~^ ERROR the name `air` is defined multiple times [E0252]
mod modules { use crate::north::sea::{self}; use crate::south::sea; }
//~^ ERROR the name `sea` is defined multiple times [E0252]
mod import_first { use crate::north::wind; fn wind() {} } //~ ERROR the name `wind` is defined multiple times [E0255]
mod item_first { struct Star; use crate::north::Star; } //~ ERROR the name `Star` is defined multiple times [E0255]
mod public { pub use crate::north::Pole; pub trait Pole {} } //~ ERROR the name `Pole` is defined multiple times [E0255]
mod crate_first { extern crate core as sea; use crate::north::sea; }
//~^ ERROR the name `sea` is defined multiple times [E0254]
mod crate_last { use crate::north::sea; extern crate core as sea; }
//~^ ERROR the name `sea` is defined multiple times [E0254]
mod crate_and_item { struct core; extern crate core; } //~ ERROR the name `core` is defined multiple times [E0260]
mod two_crates { extern crate core; extern crate std as core; }
//~^ ERROR the name `core` is defined multiple times [E0259]
mod macros { use std::println as say; use std::print as say; }
//~^ ERROR the name `say` is defined multiple times [E0252]
mod apart { use crate::north::wind; struct wind {} }
mod failed { use crate::north::Gone; use crate::south::Gone; }
//~^ ERROR unresolved import `crate::north::Gone` [E0432]
//~| ERROR unresolved import `crate::south::Gone` [E0432]
mod failed_and_item { use crate::north::Lost; struct Lost; } //~ ERROR unresolved import `crate::north::Lost` [E0432]
fn block() { use crate::north::Star; use crate::south::Star; }
//~^ ERROR the name `Star` is defined multiple times [E0252]
