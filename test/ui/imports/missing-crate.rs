// A crate that cannot be found is one error.
#![allow(unused)]
extern crate nowhere; //~ ERROR can't find crate for `nowhere` [E0463]
use nowhere::Thing;
fn f(_: nowhere::Other) { nowhere::call(); }
