// A mistake in a macro's own text is reported there, once.
#![allow(unused)]
mod place { pub struct Thing; struct Hidden; pub fn call() {} }
macro_rules! own { () => { gone(); let _: Gone; Lost::new(); }; }
//~^ ERROR cannot find function `gone` in this scope [E0425]
//~| ERROR cannot find type `Gone` in this scope [E0425]
//~| ERROR cannot find type `Lost` in this scope [E0433]
macro_rules! joined { ($module:ident, $name:ident) => { $module::gone(); place::$name(); $module::$name(); let _ = $module::Hidden; }; }
//~^ ERROR cannot find function `gone` in module `place` [E0425]
//~| ERROR unit struct `Hidden` is private [E0603]
macro_rules! wrong { ($module:ident, $name:ident) => { let _: $module::call; let _: place::$name; let _: $module::$name; }; }
//~^ ERROR expected type, found function `place::call` [E0573]
//~| ERROR expected type, found function `place::call` [E0573]
//~| ERROR expected type, found function `place::call` [E0573]
macro_rules! typed { ($t:ty, $p:path, $e:expr) => { let _: $t; let _ = $p; $e; <$t>::new(); }; }
macro_rules! implement { ($skill:ident, $method:ident) => { impl $skill for place::Thing { fn $method() {} } }; }
//~^ ERROR method `extra` is not a member of trait `Skill` [E0407]
macro_rules! unknown { ($name:ident) => { let _ = $nmae; }; }
trait Skill {}
implement!(Skill, extra);
implement!(Skil, extra); //~ ERROR cannot find trait `Skil` in this scope [E0405]
fn f() {
    own!();
    own!();
    joined!(place, lost); //~ ERROR cannot find function `lost` in module `place` [E0425]
    wrong!(place, call);
    typed!(Absent, place::absent, missing);
    //~^ ERROR cannot find type `Absent` in this scope [E0425]
    //~| ERROR cannot find value `absent` in module `place` [E0425]
    //~| ERROR cannot find value `missing` in this scope [E0425]
}
