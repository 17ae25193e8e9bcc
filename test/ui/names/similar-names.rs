// A similar name is suggested.
#![allow(unused)]
struct Basket;
trait Carry {}
fn gather() {}
const LIMIT: u8 = 0;
macro_rules! shout { () => {}; }
mod orchard { pub fn pick() {} }
use orchard::pik; //~ ERROR unresolved import `orchard::pik` [E0432]
use orchad::pick; //~ ERROR unresolved import `orchad` [E0432]
fn f<T: Cary>(apples: u8, _: Baskit, _: Strng) {
//~^ ERROR cannot find trait `Cary` in this scope [E0405]
//~| ERROR cannot find type `Baskit` in this scope [E0425]
//~| ERROR cannot find type `Strng` in this scope [E0425]
    let _ = aples + LIMT;
    //~^ ERROR cannot find value `aples` in this scope [E0425]
    //~| ERROR cannot find value `LIMT` in this scope [E0425]
    gathr(); //~ ERROR cannot find function `gathr` in this scope [E0425]
    shuot!(); //~ ERROR cannot find macro `shuot` in this scope
    printn!(); //~ ERROR cannot find macro `printn` in this scope
    orchard::pck(); //~ ERROR cannot find function `pck` in module `orchard` [E0425]
    Baskt::new(); //~ ERROR cannot find type `Baskt` in this scope [E0433]
    let _ = Sone(1); //~ ERROR cannot find function, tuple struct or tuple variant `Sone` in this scope [E0425]
    'outer: loop { break 'outr; } //~ ERROR use of undeclared label `'outr` [E0426]
}
