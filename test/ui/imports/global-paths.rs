// From 2018 on, `::name` is always a crate.
#![allow(unused)]
mod top { pub struct Lid; }
use ::top::Lid; //~ ERROR unresolved import `top` [E0432]
fn f() {
    let _ = ::top::Lid; //~ ERROR cannot find `top` in the crate root [E0433]
    let _ = ::f; //~ ERROR cannot find crate `f` in the list of imported crates [E0425]
    let _: ::Gone; //~ ERROR cannot find crate `Gone` in the list of imported crates [E0425]
    let _ = ::std::mem::size_of::<u8>();
    let _ = crate::std::mem::size_of::<u8>(); //~ ERROR cannot find `std` in `crate` [E0433]
}
