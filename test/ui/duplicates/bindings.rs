// A name is bound once in a pattern and once in a parameter list.
#![allow(unused)]
struct Point { x: u8, y: u8 }
fn parameters(a: u8, a: u8) {} //~ ERROR identifier `a` is bound more than once in this parameter list [E0415]
fn nested((a, b): (u8, u8), [b]: [u8; 1]) {}
//~^ ERROR identifier `b` is bound more than once in this parameter list [E0415]
fn within((a, a): (u8, u8)) {} //~ ERROR identifier `a` is bound more than once in this parameter list [E0415]
trait Skill { fn declared(a: u8, a: u8); }
extern "C" { fn foreign(a: u8, a: u8); }
type Pointer = fn(a: u8, a: u8);
fn body(point: Point) {
    let (a, a) = (1, 2); //~ ERROR identifier `a` is bound more than once in the same pattern [E0416]
    let Point { x, y: x } = point; //~ ERROR identifier `x` is bound more than once in the same pattern [E0416]
    let b @ b = 1; //~ ERROR identifier `b` is bound more than once in the same pattern [E0416]
    let _ = |c: u8, c: u8| (); //~ ERROR identifier `c` is bound more than once in this parameter list [E0415]
    match (1, 2) { (d, d) => {} } //~ ERROR identifier `d` is bound more than once in the same pattern [E0416]
    match (1, 2) { (e, 0) | (0, e) => {} _ => {} }
    match (1, (2, 3)) { (f, (f, 0) | (0, f)) => {} _ => {} }
    //~^ ERROR identifier `f` is bound more than once in the same pattern [E0416]
    //~| ERROR identifier `f` is bound more than once in the same pattern [E0416]
    for (g, g) in [(1, 2)] {} //~ ERROR identifier `g` is bound more than once in the same pattern [E0416]
    let (_, _, _h, _h) = (1, 2, 3, 4); //~ ERROR identifier `_h` is bound more than once in the same pattern [E0416]
}
