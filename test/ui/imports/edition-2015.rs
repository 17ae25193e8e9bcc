// In 2015, imports start at the crate root, and other paths in the current module.
//@ edition: 2015
//@ aux-crate: tools=tools.rs
#![allow(unused)]
mod top { pub struct Lid; }
mod user {
    use top::Lid;
    use std::mem;
    use ::top::Lid as Cap;
    mod near { pub struct Cup; }
    use near::Cup; //~ ERROR unresolved import `near` [E0432]
    use core::cell::Cell; //~ ERROR cannot find `core` in the crate root [E0433]
    use tools::Hammer; //~ ERROR unresolved import `tools` [E0432]
    use Option::Some as Just; //~ ERROR unresolved import `Option` [E0432]
    fn f() {
        let _ = ::top::Lid;
        let _ = top::Lid; //~ ERROR cannot find module or crate `top` in this scope [E0433]
        let _ = tools::Hammer;
        let _ = ::tools::Hammer; //~ ERROR cannot find module or crate `tools` in the crate root [E0433]
        let _ = std::mem::size_of::<u8>();
        let _ = core::mem::size_of::<u8>();
        let _ = ::std::mem::size_of::<u8>();
        let _ = ::Gone; //~ ERROR cannot find value `Gone` in the crate root [E0425]
        let (async, await, dyn, try) = (1, 2, 3, 4);
    }
}
