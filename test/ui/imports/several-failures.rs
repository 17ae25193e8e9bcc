// Failed imports that depend on each other.
#![allow(unused)]
mod a { pub use crate::gone::Thing; pub use crate::lost::place; }
//~^ ERROR unresolved import `crate::gone` [E0432]
//~| ERROR unresolved import `crate::lost` [E0432]
mod b { pub use crate::a::Thing; pub use crate::a::place::Inner; }
mod c { use crate::b::{Inner, Other, Thing}; } //~ ERROR unresolved import `crate::b::Other` [E0432]
mod d { use crate::a::place::deep::Inner; use crate::a::place::{self, X}; }
mod e { use std::colections::HashMap; use HashMap as Map; fn f(_: Map, _: HashMap) { Map::new(); } }
//~^ ERROR unresolved import `std::colections` [E0432]
mod f { use std::gone::deeper::Thing; fn f(_: Thing) { Thing::new(); } } //~ ERROR cannot find `gone` in `std` [E0433]
mod g { use std::{gone::deeper::{One, Two}, lost::Three}; fn f(_: One, _: Three) {} }
//~^ ERROR cannot find `gone` in `std` [E0433]
//~| ERROR unresolved import `std::lost` [E0432]
mod h { use std::mem::swop; fn f() { swap(); swop(); } }
//~^ ERROR unresolved import `std::mem::swop` [E0432]
//~| ERROR cannot find function `swap` in this scope [E0425]
mod i { use std::fmt::{self as format, Gone}; fn f(_: fmt::Result) {} }
//~^ ERROR unresolved import `std::fmt::Gone` [E0432]
//~| ERROR cannot find module or crate `fmt` in this scope [E0433]
