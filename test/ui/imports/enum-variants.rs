// Variants are imported from their enum, in both namespaces.
#![allow(unused)]
pub enum Shape { Dot, Line(u8), Box { side: u8 }, #[cfg(any())] Gone }
pub type Alias = Shape;
mod named { use crate::Shape::{self, Box, Dot, Line}; fn f() -> [Shape; 3] { [Dot, Line(1), Box { side: 1 }] } }
mod globbed { use crate::Shape::*; fn f() { let Line { 0: _ } = (Dot {}) else { return }; let _ = Gone; } }
//~^ ERROR cannot find value `Gone` in this scope [E0425]
mod through_alias { fn f() { let _ = (crate::Alias::Dot, <crate::Shape>::Dot, Option::<u8>::None); } }
impl Shape {
    fn f(self) { match self { Self::Dot | Self::Line(_) | Self::Box { .. } => {} } }
    fn g() -> Self { Line(1) }
    //~^ ERROR cannot find function, tuple struct or tuple variant `Line` in this scope [E0425]
}
