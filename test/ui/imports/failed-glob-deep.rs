// A glob that fails on an early segment.
#![allow(unused)]
mod a {
    use crate::gone::deeper::*; //~ ERROR cannot find `gone` in `crate` [E0433]
    fn f(_: Anything) { anything(); }
    //~^ ERROR cannot find type `Anything` in this scope [E0425]
    //~| ERROR cannot find function `anything` in this scope [E0425]
}
mod b {
    use crate::a::Thing; //~ ERROR unresolved import `crate::a::Thing` [E0432]
    fn f(_: Elsewhere) { elsewhere(); }
    //~^ ERROR cannot find type `Elsewhere` in this scope [E0425]
    //~| ERROR cannot find function `elsewhere` in this scope [E0425]
}
