// What `{self}` may import.
#![allow(unused)]
enum Choice { One }
trait Skill {}
type Alias = Choice;
union Overlay { a: u8 }
mod a { use crate::Choice::{self, One}; use crate::Skill::{self}; use std::{self as standard}; use u8::{self as byte}; }
//~^ ERROR unresolved import `u8` [E0432]
mod b { use crate::Alias::{self}; } //~ ERROR unresolved import `crate::Alias` [E0432]
mod c { use crate::Choice::One::{self}; } //~ ERROR unresolved import `crate::Choice::One` [E0432]
mod d { use crate::Overlay::{self as Renamed}; fn f(_: Renamed) {} }
//~^ ERROR unresolved import `crate::Overlay` [E0432]
mod e { use crate::Choice::{}; use crate::Skill::{}; use crate::Overlay::{}; }
//~^ ERROR unresolved import `crate::Overlay` [E0432]
