// An import of something private is an error, but still binds the name.
#![allow(unused)]
mod house {
    fn function() {}
    struct Unit;
    struct Tuple(u8);
    enum Choice { One }
    mod room { pub struct Bed; pub struct Lamp; }
    use std::mem::swap;
    use self::room::*;
    pub mod open {}
    fn open() {}
}
use house::function; //~ ERROR function `function` is private [E0603]
use house::{Tuple, Unit};
//~^ ERROR struct `Tuple` is private [E0603]
//~| ERROR struct `Unit` is private [E0603]
use house::Choice::One; //~ ERROR enum `Choice` is private [E0603]
use house::room::{Bed, Lamp}; //~ ERROR module `room` is private [E0603]
use house::swap; //~ ERROR function import `swap` is private [E0603]
use house::open;
mod glob { use crate::house::room::*; } //~ ERROR module `room` is private [E0603]
mod glob_of_enum { use crate::house::Choice::*; } //~ ERROR enum `Choice` is private [E0603]
mod through_glob { use crate::house::Bed; } //~ ERROR struct import `Bed` is private [E0603]
mod with_self { use crate::house::room::{self}; } //~ ERROR module `room` is private [E0603]
mod empty { use crate::house::room::{}; } //~ ERROR module `room` is private [E0603]
fn f(_: Bed) { function(); let _ = Unit; }
mod again { use crate::function; }
