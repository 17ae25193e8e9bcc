// Every alternative binds the same names in the same way.
#![allow(unused)]
enum Shape { Dot, Line(u8), Box(u8, u8) }
fn f(shape: Shape) {
    match shape { Shape::Line(a) | Shape::Box(a, _) => {} _ => {} }
    match shape { Shape::Line(a) | Shape::Dot => {} _ => {} }
    //~^ ERROR variable `a` is not bound in all patterns [E0408]
    match shape { Shape::Dot | Shape::Line(a) | Shape::Box(a, b) => {} }
    //~^ ERROR variable `a` is not bound in all patterns [E0408]
    //~| ERROR variable `b` is not bound in all patterns [E0408]
    //~| ERROR variable `b` is not bound in all patterns [E0408]
    match shape { Shape::Line(a) | Shape::Box(b, _) => {} _ => {} }
    //~^ ERROR variable `b` is not bound in all patterns [E0408]
    //~| ERROR variable `a` is not bound in all patterns [E0408]
    match (1, shape) { (a, Shape::Line(b) | Shape::Dot) => {} _ => {} }
    //~^ ERROR variable `b` is not bound in all patterns [E0408]
}
fn g(shape: Shape) {
    match shape { Shape::Line(_) | Dott => {} } //~ ERROR variable `Dott` is not bound in all patterns [E0408]
}
fn h(shape: Shape) {
    match shape { Shape::Line(a) | Shape::Box(mut a, _) => {} _ => {} }
    //~^ ERROR variable `a` is bound inconsistently across alternatives separated by `|` [E0409]
}
