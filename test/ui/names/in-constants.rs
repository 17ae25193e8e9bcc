// Derives and other macros put whole modules of items inside constants.
#![allow(unused)]
pub struct Thing;
const _: () = {
    extern crate core as _core;
    use _core::fmt::{self, Debug};
    struct Visitor<'a, T>(&'a T);
    impl Debug for Thing {
        fn fmt(&self, _: &mut fmt::Formatter) -> _core::fmt::Result {
            enum Field { First }
            impl<'a, T> Visitor<'a, T> { fn visit(self) -> Field { use Field::*; First } }
            use _core::mem::gone; //~ ERROR unresolved import `_core::mem::gone` [E0432]
            lost() //~ ERROR cannot find function `lost` in this scope [E0425]
        }
    }
};
fn f(_: Visitor) {} //~ ERROR cannot find type `Visitor` in this scope [E0425]
