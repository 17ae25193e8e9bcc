// A name from a macro may not shadow one from further out in imports and macro calls.
#![allow(unused)]
macro_rules! tune { () => {}; }
macro_rules! redefine { () => { macro_rules! tune { () => {}; } }; }
redefine!();
tune!(); //~ ERROR `tune` is ambiguous [E0659]

macro_rules! define_std { () => { mod std { pub struct Fake; } }; }
mod against_a_crate {
    define_std!();
    use std::Fake; //~ ERROR `std` is ambiguous [E0659]
}

macro_rules! define_and_use { () => { macro_rules! own { () => {}; } own!(); }; }
define_and_use!();
define_and_use!();

macro_rules! define_vec { () => { macro_rules! vec { () => {}; } }; }
fn against_the_prelude() {
    define_vec!();
    vec!(); //~ ERROR `vec` is ambiguous [E0659]
}
