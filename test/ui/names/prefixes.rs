// A path that fails before its last segment.
#![allow(unused)]
mod place { pub mod deep {} pub struct Thing; pub fn call() {} pub enum Choice { One } }

fn f() {
    Gone::new(); //~ ERROR cannot find type `Gone` in this scope [E0433]
    gone::call(); //~ ERROR cannot find module or crate `gone` in this scope [E0433]
    GONE::call(); //~ ERROR cannot find type `GONE` in this scope [E0433]
    let _ = Gone::Variant; //~ ERROR cannot find type `Gone` in this scope [E0433]
    let _: gone::Type; //~ ERROR cannot find module or crate `gone` in this scope [E0433]
    let _: Gone::Assoc; //~ ERROR cannot find type `Gone` in this scope [E0433]
    gone::deep::call(); //~ ERROR cannot find module or crate `gone` in this scope [E0433]
    Gone::<u8>::new(); //~ ERROR cannot find type `Gone` in this scope [E0433]
    place::gone::call(); //~ ERROR cannot find `gone` in `place` [E0433]
    place::Gone::new(); //~ ERROR cannot find `Gone` in `place` [E0433]
    place::deep::gone::more::call(); //~ ERROR cannot find `gone` in `deep` [E0433]
    place::call::inner(); //~ ERROR cannot find `call` in `place` [E0433]
    crate::gone::call(); //~ ERROR cannot find `gone` in `crate` [E0433]
    self::gone::call(); //~ ERROR cannot find `gone` in `self` [E0433]
    std::gone::call(); //~ ERROR cannot find `gone` in `std` [E0433]
    std::collections::HashMop::<u8, u8>::new(); //~ ERROR cannot find `HashMop` in `collections` [E0433]
    HashMap::<u8, u8>::new(); //~ ERROR cannot find type `HashMap` in this scope [E0433]
    place::Choice::One::more(); //~ ERROR cannot find module `One` in `Choice` [E0433]
    <Gone>::new(); //~ ERROR cannot find type `Gone` in this scope [E0425]
    let Gone::Variant(_) = loop {}; //~ ERROR cannot find type `Gone` in this scope [E0433]
    let Gone::Variant { .. } = loop {}; //~ ERROR cannot find type `Gone` in this scope [E0433]
    let _ = gone::Struct {}; //~ ERROR cannot find module or crate `gone` in this scope [E0433]
    let local = 1;
    local::call(); //~ ERROR cannot find module or crate `local` in this scope [E0433]
    f::call(); //~ ERROR cannot find module or crate `f` in this scope [E0433]
}
impl gone::Skill for u8 {} //~ ERROR cannot find module or crate `gone` in this scope [E0433]
