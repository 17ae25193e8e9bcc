// A path names its private segment, with the kind of item.
#![allow(unused)]
mod house {
    fn function() {}
    struct Unit;
    struct Braced {}
    enum Choice { One }
    union Overlay { a: u8 }
    trait Skill { fn act() {} }
    type Alias = u8;
    const CONSTANT: u8 = 0;
    static STATIC: u8 = 0;
    mod room { pub fn open() {} mod cupboard { pub fn open() {} } fn shut() {} }
    extern "C" { fn foreign(); }
    extern crate core as kernel;
    use std::mem::swap;
    use std::fmt;
    use std::fmt::{Debug, Error};
    macro_rules! local { () => {}; }
    use local as renamed;
}
fn f<T: house::Skill + house::Debug>(_: house::Braced, _: house::Overlay, _: house::Alias) {
//~^ ERROR trait `Skill` is private [E0603]
//~| ERROR trait import `Debug` is private [E0603]
//~| ERROR struct `Braced` is private [E0603]
//~| ERROR union `Overlay` is private [E0603]
//~| ERROR type alias `Alias` is private [E0603]
    house::function(); //~ ERROR function `function` is private [E0603]
    let _ = house::Unit; //~ ERROR unit struct `Unit` is private [E0603]
    let _ = house::Choice::One; //~ ERROR enum `Choice` is private [E0603]
    let _ = house::CONSTANT; //~ ERROR constant `CONSTANT` is private [E0603]
    let _ = house::STATIC; //~ ERROR static `STATIC` is private [E0603]
    house::room::open(); //~ ERROR module `room` is private [E0603]
    house::room::cupboard::open(); //~ ERROR module `room` is private [E0603]
    house::room::shut(); //~ ERROR module `room` is private [E0603]
    let _ = house::foreign; //~ ERROR function `foreign` is private [E0603]
    let _ = house::kernel::mem::size_of::<u8>(); //~ ERROR crate import `kernel` is private [E0603]
    house::swap(&mut 1, &mut 2); //~ ERROR function import `swap` is private [E0603]
    let _: house::fmt::Error; //~ ERROR module import `fmt` is private [E0603]
    let _ = house::Error; //~ ERROR unit struct import `Error` is private [E0603]
    house::renamed!(); //~ ERROR macro import `renamed` is private [E0603]
    let house::Braced {} = loop {}; //~ ERROR struct `Braced` is private [E0603]
}
