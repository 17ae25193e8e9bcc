// `Self` needs an impl, trait or type definition, and `self` a method.
#![allow(unused)]
fn free(_: Self) -> Option<Self> {
//~^ ERROR cannot find type `Self` in this scope [E0411]
//~| ERROR cannot find type `Self` in this scope [E0411]
    let _ = self; //~ ERROR expected value, found module `self` [E0424]
    let _ = self.field; //~ ERROR expected value, found module `self` [E0424]
    let _ = Self; //~ ERROR cannot find value `Self` in this scope [E0425]
    let _ = Self {}; //~ ERROR cannot find struct, variant or union type `Self` in this scope [E0411]
    Self::new(); //~ ERROR cannot find `Self` in this scope [E0433]
    Self(1); //~ ERROR cannot find function, tuple struct or tuple variant `Self` in this scope [E0425]
    self(); //~ ERROR expected function, found module `self` [E0424]
    let _: Self::Out; //~ ERROR cannot find `Self` in this scope [E0433]
    None
}
struct Node { next: Option<Box<Self>>, size: u8 }
enum Tree { Branch(Box<Self>) }
trait Skill: PartialEq<Self> where Self: Sized { fn make() -> Self; }
type Alias = Self; //~ ERROR cannot find type `Self` in this scope [E0411]
impl Node {
    fn associated() -> u8 { self.size } //~ ERROR expected value, found module `self` [E0424]
    fn method(&self) -> u8 { let closure = || self.size; size } //~ ERROR cannot find value `size` in this scope [E0425]
    fn other(&self) { method(); associated(); }
    //~^ ERROR cannot find function `method` in this scope [E0425]
    //~| ERROR cannot find function `associated` in this scope [E0425]
    const SIZE: u8 = self.size; //~ ERROR expected value, found module `self` [E0424]
    fn nested(&self) {
        fn inner(_: Self) { let _ = self; }
        //~^ ERROR can't use `Self` from outer item [E0401]
        //~| ERROR can't capture dynamic environment in a fn item [E0434]
    }
    fn binds() { let self = 1; } //~ ERROR expected unit struct, unit variant or constant, found module `self` [E0424]
}
impl Self for Node {} //~ ERROR expected trait, found self type `Self` [E0411]
