// `$crate` in imports.
#![allow(unused)]
pub struct Thing;
macro_rules! list { () => { use $crate::{Thing, Thing as Other}; }; }
macro_rules! renamed { () => { use $crate as root; use root::Thing; }; }
macro_rules! glob { () => { use $crate::*; }; }
macro_rules! missing { ($name:ident) => { use $crate::$name; use $crate::$name::{deep}; }; }
//~^ ERROR unresolved import `$crate::gone` [E0432]
macro_rules! by_path { ($path:path) => { use $path as Given; }; } //~ ERROR unresolved import `std::mem::gone` [E0432]
macro_rules! by_parts { ($($part:ident)::+) => { use $($part)::+; }; }
//~^ ERROR unresolved import `std::mem::lost` [E0432]
mod a { list!(); }
mod b { renamed!(); }
mod c { glob!(); fn f(_: Thing) {} }
mod d { missing!(gone); } //~ ERROR unresolved import `$crate::gone` [E0432]
mod e { by_path!(std::mem::gone); by_parts!(std::lost::Thing); by_parts!(std::mem::lost); }
//~^ ERROR unresolved import `std::lost` [E0432]
