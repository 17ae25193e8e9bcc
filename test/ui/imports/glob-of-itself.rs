// A module cannot import all of itself.
#![allow(unused)]
mod a { use self::*; } //~ ERROR unresolved import `self::*` [E0432]
mod b { use crate::b::*; } //~ ERROR unresolved import `crate::b::*` [E0432]
