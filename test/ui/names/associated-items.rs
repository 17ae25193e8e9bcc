// Associated items, fields and methods are never in scope by their bare names.
#![allow(unused)]
trait Skill {
    type Out;
    const LEVEL: u8;
    fn act(&self) -> Out { LEVEL; act(self); loop {} }
    //~^ ERROR cannot find type `Out` in this scope [E0425]
    //~| ERROR cannot find value `LEVEL` in this scope [E0425]
    //~| ERROR cannot find function `act` in this scope [E0425]
}
struct Thing { size: u8 }
impl Thing {
    const LIMIT: u8 = 0;
    fn new() -> Self { Self { size: LIMIT } } //~ ERROR cannot find value `LIMIT` in this scope [E0425]
    fn shorthand() -> Self { Self { size } } //~ ERROR cannot find value `size` in this scope [E0425]
    fn grow(&mut self) { size += 1; new(); shrink(); this.size; }
    //~^ ERROR cannot find value `size` in this scope [E0425]
    //~| ERROR cannot find function `new` in this scope [E0425]
    //~| ERROR cannot find function `shrink` in this scope [E0425]
    //~| ERROR cannot find value `this` in this scope [E0425]
    fn shrink(&mut self) {}
}
fn bindings<T: Iterator<Item = Gone>, U: Iterator<Item: Lost>>(_: impl Fn(Absent) -> Missing) {}
//~^ ERROR cannot find type `Gone` in this scope [E0425]
//~| ERROR cannot find trait `Lost` in this scope [E0405]
//~| ERROR cannot find type `Absent` in this scope [E0425]
//~| ERROR cannot find type `Missing` in this scope [E0425]
