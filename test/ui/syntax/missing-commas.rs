// A list that lacks a comma.
#![allow(unused)]
struct Fields {
    first: u8 //~ ERROR expected `,`, or `}`, found `second`
    second: u8,
}
enum Variants { First Second } //~ ERROR expected one of `(`, `,`, `=`, `{`, or `}`, found `Second`
fn arms(n: u8) -> u8 {
    match n {
        0 => 1 //~ ERROR expected `,` following `match` arm
        _ => 2,
    }
}
fn literal() -> Fields { Fields { first: 1 second: 2 } }
//~^ ERROR expected one of `,`, `.`, `?`, `}`, or an operator, found `second`
fn arguments(n: u8) { u8::max(1 2); } //~ ERROR expected one of `)`, `,`, `.`, `?`, or an operator, found `2`
fn names(n: u8) { u8::max(n n); }
//~^ ERROR expected one of `!`, `)`, `,`, `.`, `::`, `?`, `{`, or an operator, found `n`
use std::mem::{swap take}; //~ ERROR expected one of `,`, `::`, `as`, or `}`, found `take`
