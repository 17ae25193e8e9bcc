// An expansion must parse as what its place needs, with nothing left over.
#![allow(unused)]
macro_rules! nothing { () => {}; }
macro_rules! two { () => { 1 2 }; } //~ ERROR macro expansion ignores `2` and any tokens following
macro_rules! two_types { () => { u8 u8 }; } //~ ERROR macro expansion ignores `u8` and any tokens following
macro_rules! unknown { () => { $unknown }; } //~ ERROR expected expression, found `$`
fn f() {
    let _ = nothing!(); //~ ERROR macro expansion ends with an incomplete expression: expected expression
    let _ = two!();
    let _: two_types!();
    let _ = unknown!();
}
