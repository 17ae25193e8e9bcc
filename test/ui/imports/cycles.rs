// Imports that lead back to themselves resolve to nothing.
#![allow(unused)]
mod a { pub use crate::b::Ring; }
mod b { pub use crate::a::Ring; } //~ ERROR unresolved import `crate::a::Ring` [E0432]
mod c { use self::Own as Own; } //~ ERROR unresolved import `self::Own` [E0432]
mod d { use self::x as y; use self::y as x; } //~ ERROR unresolved import `self::x` [E0432]
mod e { pub use crate::f::*; }
mod f { pub use crate::e::*; }
mod g { use crate::e::Nothing; } //~ ERROR unresolved import `crate::e::Nothing` [E0432]
mod h { use knot::knot; } //~ ERROR unresolved import `knot` [E0432]
mod i { use lone; } //~ ERROR unresolved import `lone` [E0432]
