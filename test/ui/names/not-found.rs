// Each place where a name can stand has its own words and code.
#![allow(unused)]
mod place { pub enum Choice { One } pub trait Skill { fn act(); } }

fn types(_: Gone, _: place::Gone, _: crate::Gone, _: self::Gone, _: Vec<Gone>, _: &[(Gone, u8)]) {}
//~^ ERROR cannot find type `Gone` in this scope [E0425]
//~| ERROR cannot find type `Gone` in module `place` [E0425]
//~| ERROR cannot find type `Gone` in the crate root [E0425]
//~| ERROR cannot find type `Gone` in module `self` [E0425]
//~| ERROR cannot find type `Gone` in this scope [E0425]
//~| ERROR cannot find type `Gone` in this scope [E0425]
fn bounds<T: Gone + place::Gone>(_: &dyn Gone, _: impl Gone) where T: ?Gone {}
//~^ ERROR cannot find trait `Gone` in this scope [E0405]
//~| ERROR cannot find trait `Gone` in module `place` [E0405]
//~| ERROR cannot find trait `Gone` in this scope [E0405]
//~| ERROR cannot find trait `Gone` in this scope [E0405]
//~| ERROR cannot find trait `Gone` in this scope [E0405]
fn values() {
    let _ = gone; //~ ERROR cannot find value `gone` in this scope [E0425]
    let _ = Gone; //~ ERROR cannot find value `Gone` in this scope [E0425]
    let _ = GONE; //~ ERROR cannot find value `GONE` in this scope [E0425]
    let _ = place::gone; //~ ERROR cannot find value `gone` in module `place` [E0425]
    gone(); //~ ERROR cannot find function `gone` in this scope [E0425]
    Gone(); //~ ERROR cannot find function, tuple struct or tuple variant `Gone` in this scope [E0425]
    place::gone(); //~ ERROR cannot find function `gone` in module `place` [E0425]
    place::Gone(1); //~ ERROR cannot find function, tuple struct or tuple variant `Gone` in module `place` [E0425]
    crate::gone(); //~ ERROR cannot find function `gone` in the crate root [E0425]
    let _ = Gone {}; //~ ERROR cannot find struct, variant or union type `Gone` in this scope [E0422]
    let _ = place::Gone { field: 1 };
    //~^ ERROR cannot find struct, variant or union type `Gone` in module `place` [E0422]
    let _ = [0; GONE]; //~ ERROR cannot find value `GONE` in this scope [E0425]
    let _ = gone.field; //~ ERROR cannot find value `gone` in this scope [E0425]
    let _ = 1 as Gone; //~ ERROR cannot find type `Gone` in this scope [E0425]
}
fn patterns() {
    let Gone(_) = loop {}; //~ ERROR cannot find tuple struct or tuple variant `Gone` in this scope [E0531]
    let Gone { .. } = loop {}; //~ ERROR cannot find struct, variant or union type `Gone` in this scope [E0422]
    let place::Gone = loop {};
    //~^ ERROR cannot find unit struct, unit variant or constant `Gone` in module `place` [E0531]
    let place::Gone(..) = loop {}; //~ ERROR cannot find tuple struct or tuple variant `Gone` in module `place` [E0531]
    match 1 { LOW..=HIGH => {} _ => {} }
    //~^ ERROR cannot find value `LOW` in this scope [E0425]
    //~| ERROR cannot find value `HIGH` in this scope [E0425]
}
impl Gone {} //~ ERROR cannot find type `Gone` in this scope [E0425]
impl Gone for u8 {} //~ ERROR cannot find trait `Gone` in this scope [E0405]
impl place::Skill for Gone { fn act() {} } //~ ERROR cannot find type `Gone` in this scope [E0425]
trait Sub: Gone { type Out: Gone; }
//~^ ERROR cannot find trait `Gone` in this scope [E0405]
//~| ERROR cannot find trait `Gone` in this scope [E0405]
struct Fields<T = Gone> { field: Gone, other: T }
//~^ ERROR cannot find type `Gone` in this scope [E0425]
//~| ERROR cannot find type `Gone` in this scope [E0425]
enum Variants { Tuple(Gone), Braced { field: Gone } }
//~^ ERROR cannot find type `Gone` in this scope [E0425]
//~| ERROR cannot find type `Gone` in this scope [E0425]
enum Numbers { First = GONE } //~ ERROR cannot find value `GONE` in this scope [E0425]
type Alias = fn(Gone) -> Gone;
//~^ ERROR cannot find type `Gone` in this scope [E0425]
//~| ERROR cannot find type `Gone` in this scope [E0425]
static STATIC: Gone = gone();
//~^ ERROR cannot find type `Gone` in this scope [E0425]
//~| ERROR cannot find function `gone` in this scope [E0425]
extern "C" { fn foreign(_: Gone); } //~ ERROR cannot find type `Gone` in this scope [E0425]
