// A module whose file is missing is one error, and paths into it stay quiet.
#![allow(unused)]
mod absent; //~ ERROR file not found for module `absent` [E0583]
pub(crate) mod inline { pub mod nested_absent; } //~ ERROR file not found for module `nested_absent` [E0583]
use absent::Thing;
fn f() { absent::call(); let _: absent::deep::Type; undefined(); }
//~^ ERROR cannot find function `undefined` in this scope [E0425]
