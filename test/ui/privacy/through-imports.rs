// An import is as private as it says, whatever it names.
#![allow(unused)]
mod house {
    use std::collections::{self, HashMap as Map};
    use std::cmp::Ordering::{self, *};
    pub(crate) use self::inner::*;
    mod inner { pub struct Open; pub(super) struct Near; pub struct Sealed(u8); }
    use self::inner::Sealed as Renamed;
    extern crate alloc;
}
use house::collections::HashSet; //~ ERROR module import `collections` is private [E0603]
use house::{Less, Map, Near, Open, Ordering::Equal};
//~^ ERROR variant import `Less` is private [E0603]
//~| ERROR struct import `Map` is private [E0603]
//~| ERROR struct import `Near` is private [E0603]
//~| ERROR enum import `Ordering` is private [E0603]
use house::alloc::vec::Vec; //~ ERROR crate import `alloc` is private [E0603]
use house::{Renamed, Sealed}; //~ ERROR struct import `Renamed` is private [E0603]
use house::inner::{self, Near as Close}; //~ ERROR module `inner` is private [E0603]
fn f() { let _ = house::Sealed(1); let _ = house::Greater; let house::Less = loop {}; house::Map::<u8, u8>::new(); }
//~^ ERROR cannot initialize a tuple struct which contains private fields [E0423]
//~| ERROR unit variant import `Greater` is private [E0603]
//~| ERROR unit variant import `Less` is private [E0603]
//~| ERROR struct import `Map` is private [E0603]
