// A raw identifier is the same name, and is printed raw only where it must be.
#![allow(unused)]
mod r#mod { pub fn r#fn() {} pub fn plain() {} }
use r#mod::{r#fn, r#plain};
use r#mod::r#match; //~ ERROR unresolved import `r#mod::r#match` [E0432]
use r#type::Thing; //~ ERROR unresolved import `r#type` [E0432]
fn f() { plain(); r#fn(); r#loop(); r#absent(); r#mod::r#if(); }
//~^ ERROR cannot find function `r#loop` in this scope [E0425]
//~| ERROR cannot find function `absent` in this scope [E0425]
//~| ERROR cannot find function `r#if` in module `r#mod` [E0425]
