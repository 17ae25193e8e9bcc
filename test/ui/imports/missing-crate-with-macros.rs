// Macros might have come from a missing crate.
#![allow(unused)]
#[macro_use]
extern crate nowhere; //~ ERROR can't find crate for `nowhere` [E0463]
fn f() { from_nowhere!(); undefined(); }
