// A path in a pattern names a constructor of that shape, or a constant.
#![allow(unused)]
mod items {
    pub enum Choice { Unit, Tuple(u8) }
    pub struct Braced { pub field: u8 }
    pub struct Unit;
    pub struct Tuple(pub u8);
    pub static STATIC: u8 = 0;
    pub const CONSTANT: u8 = 0;
    pub fn function() {}
    pub type Alias = Tuple;
}
use items::Choice;
fn f(local: u8) {
    let Choice::Unit(_) = loop {};
    //~^ ERROR expected tuple struct or tuple variant, found unit variant `Choice::Unit` [E0532]
    let Choice::Tuple = loop {};
    //~^ ERROR expected unit struct, unit variant or constant, found tuple variant `Choice::Tuple` [E0532]
    let Choice(_) = loop {}; //~ ERROR expected tuple struct or tuple variant, found enum `Choice` [E0532]
    let items::Braced(_) = loop {};
    //~^ ERROR expected tuple struct or tuple variant, found struct `items::Braced` [E0532]
    let items::Braced = loop {};
    //~^ ERROR expected unit struct, unit variant or constant, found struct `items::Braced` [E0532]
    let items::Unit() = loop {};
    //~^ ERROR expected tuple struct or tuple variant, found unit struct `items::Unit` [E0532]
    let items::Tuple = loop {};
    //~^ ERROR expected unit struct, unit variant or constant, found tuple struct `items::Tuple` [E0532]
    let items::STATIC = loop {};
    //~^ ERROR expected unit struct, unit variant or constant, found static `items::STATIC` [E0532]
    let items::CONSTANT(_) = loop {};
    //~^ ERROR expected tuple struct or tuple variant, found constant `items::CONSTANT` [E0532]
    let items::function = loop {};
    //~^ ERROR expected unit struct, unit variant or constant, found function `items::function` [E0532]
    let items::function() = loop {}; //~ ERROR expected a pattern, found a function call [E0532]
    let items::Alias(_) = loop {};
    //~^ ERROR expected tuple struct or tuple variant, found type alias `items::Alias` [E0532]
    let items::Choice = loop {};
    //~^ ERROR expected unit struct, unit variant or constant, found enum `items::Choice` [E0532]
    let local(_) = loop {}; //~ ERROR expected tuple struct or tuple variant, found local variable `local` [E0532]
    let None(_) = loop {}; //~ ERROR expected tuple struct or tuple variant, found unit variant `None` [E0532]
}
