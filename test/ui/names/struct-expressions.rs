// The paths of struct expressions and patterns.
#![allow(unused)]
struct Point { x: u8 }
type Alias = Point;
enum Shape { Box { side: u8 } }
trait Skill { type Out; }
mod place {}
fn f<T: Skill<Out = Point>>(x: u8) {
    let _ = (Alias { x }, T::Out { x }, self::Point { x, ..base });
    //~^ ERROR cannot find value `base` in this scope [E0425]
    let Alias { x: _ } = Piont { x }; //~ ERROR cannot find struct, variant or union type `Piont` in this scope [E0422]
    let Shape::Box { side } = Shap::Box { side };
    //~^ ERROR cannot find type `Shap` in this scope [E0433]
    //~| ERROR cannot find value `side` in this scope [E0425]
}
