// A keyword where a name belongs.
#![allow(unused)]
struct Fields { type: u8 } //~ ERROR expected identifier, found keyword `type`
fn match() {} //~ ERROR expected identifier, found keyword `match`
