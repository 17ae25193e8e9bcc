// A primitive's name gives way to items, but not to a module that lacks the name.
#![allow(unused, non_camel_case_types, deprecated)]
mod with_modules {
    use std::{char, f64, str, u8};
    fn f(text: &str, byte: u8) -> char {
        let _ = (str::from_utf8(&[]), str::len(text), u8::MAX, u8::count_ones(1), f64::consts::PI, f64::sqrt(1.0));
        char::from(byte)
    }
}
mod shadowed {
    struct bool;
    type u16 = u32;
    fn f() -> (bool, core::primitive::bool) { (bool, true) }
}
fn f(_: int, _: u256, _: float) { let _ = True; }
//~^ ERROR cannot find type `int` in this scope [E0425]
//~| ERROR cannot find type `u256` in this scope [E0425]
//~| ERROR cannot find type `float` in this scope [E0425]
//~| ERROR cannot find value `True` in this scope [E0425]
