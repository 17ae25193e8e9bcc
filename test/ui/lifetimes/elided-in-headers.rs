// Bounds and impl headers take no hidden lifetime.
#![allow(unused)]
struct Holder<'a>(&'a u8);
trait Skill<'a> {}
impl Holder {} //~ ERROR implicit elided lifetime not allowed here [E0726]
impl Skill for u8 {} //~ ERROR implicit elided lifetime not allowed here [E0726]
impl From<u8> for Holder { fn from(_: u8) -> Self { loop {} } }
//~^ ERROR implicit elided lifetime not allowed here [E0726]
fn bound<T: Into<&u8>>() {} //~ ERROR `&` without an explicit lifetime name cannot be used here [E0637]
fn predicate<T>() where &T: Sized, T: Into<Holder<'_>> {}
//~^ ERROR `&` without an explicit lifetime name cannot be used here [E0637]
//~| ERROR `'_` cannot be used here [E0637]
