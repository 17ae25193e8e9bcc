// A statement whose macro fails declares nothing.
#![allow(unused)]
macro_rules! unrepeated { ($($name:ident)*) => { $name }; } //~ ERROR variable `name` is still repeating at this depth
fn refused() { compile_error!("no"); gone(); }
//~^ ERROR no
//~| ERROR cannot find function `gone` in this scope [E0425]
fn transcribed() { unrepeated!(a); lost(); } //~ ERROR cannot find function `lost` in this scope [E0425]
