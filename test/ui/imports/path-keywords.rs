// `crate`, `self` and `super` stand only at the start of a path, and need a name to be imported.
#![allow(unused)]
pub struct Root;

use super::Root as Above; //~ ERROR too many leading `super` keywords [E0433]
mod a { use super::super::Root; } //~ ERROR too many leading `super` keywords [E0433]
mod b { use crate::crate::Root; } //~ ERROR `crate` in paths can only be used in start position [E0433]
mod c { use std::super::mem; } //~ ERROR `super` in paths can only be used in start position [E0433]
mod d { use crate::d::super::Root; } //~ ERROR `super` in paths can only be used in start position [E0433]
mod e { use self::super::Root; }
mod f { use crate as root; use root::Root; }
mod g { use crate; } //~ ERROR imports need to be explicitly named
mod h { use super; } //~ ERROR imports need to be explicitly named
mod i { use super as parent; use parent::Root; }
mod j { use self as this; }
mod k { use super::{self as parent}; }
mod l { use crate::{self as root}; }
mod m { use ::crate::Root; } //~ ERROR global paths cannot start with `crate` [E0433]
mod n { use self; } //~ ERROR imports need to be explicitly named
mod o { use {self}; } //~ ERROR imports need to be explicitly named
mod p { use Self::Root; } //~ ERROR unresolved import `Self` [E0432]
fn body() {
    let _ = super::Root; //~ ERROR too many leading `super` keywords [E0433]
    let _ = crate::self::Root; //~ ERROR `self` in paths can only be used in start position [E0433]
    let _: a::super::Root; //~ ERROR `super` in paths can only be used in start position [E0433]
    let _ = ::self::Root; //~ ERROR global paths cannot start with `self` [E0433]
}
