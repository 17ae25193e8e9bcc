// Macros, attributes and derives that do not exist, or are of another kind.
#![allow(unused)]
mod place { pub fn function() {} pub struct Thing; }
macro_rules! bang { () => {}; }

gone!(); //~ ERROR cannot find macro `gone` in this scope
place::gone!(); //~ ERROR cannot find `gone` in `place` [E0433]
nowhere::gone!(); //~ ERROR cannot find module or crate `nowhere` in this scope [E0433]
place::deep::gone!(); //~ ERROR cannot find `deep` in `place` [E0433]
place::function!(); //~ ERROR cannot find `function` in `place` [E0433]
place::Thing::gone!(); //~ ERROR cannot find module `Thing` in `place` [E0433]
std::gone!(); //~ ERROR cannot find `gone` in `std` [E0433]
Clone!(); //~ ERROR cannot find macro `Clone` in this scope
inline!(); //~ ERROR cannot find macro `inline` in this scope
test!(); //~ ERROR cannot find macro `test` in this scope
rustfmt::skip!(); //~ ERROR expected macro, found tool attribute `rustfmt::skip`
type Type = gone!(); //~ ERROR cannot find macro `gone` in this scope
fn f() { let gone!() = gone!(); f!(); }
//~^ ERROR cannot find macro `gone` in this scope
//~| ERROR cannot find macro `gone` in this scope
//~| ERROR cannot find macro `f` in this scope
impl place::Thing { gone!(); } //~ ERROR cannot find macro `gone` in this scope
trait Skill { gone!(); } //~ ERROR cannot find macro `gone` in this scope
extern "C" { gone!(); } //~ ERROR cannot find macro `gone` in this scope

#[derive(Gone)] //~ ERROR cannot find derive macro `Gone` in this scope
struct A;
#[derive(Clone, Debgu, place::Gone, nowhere::Gone)]
//~^ ERROR cannot find derive macro `Debgu` in this scope
//~| ERROR cannot find `Gone` in `place` [E0433]
//~| ERROR cannot find module or crate `nowhere` in this scope [E0433]
struct B;
#[derive(bang, println, std::println, Send)]
//~^ ERROR cannot find derive macro `bang` in this scope
//~| ERROR cannot find derive macro `println` in this scope
//~| ERROR expected derive macro, found macro `std::println`
//~| ERROR cannot find derive macro `Send` in this scope
struct C;
#[gone] //~ ERROR cannot find attribute `gone` in this scope
struct D;
#[place::gone] //~ ERROR cannot find `gone` in `place` [E0433]
struct E;
#[nowhere::gone] //~ ERROR cannot find module or crate `nowhere` in this scope [E0433]
struct F;
#[bang] //~ ERROR cannot find attribute `bang` in this scope
struct G;
#[Clone] //~ ERROR expected attribute, found derive macro `Clone`
struct H;
#[std::println] //~ ERROR expected attribute, found macro `std::println`
struct I;
