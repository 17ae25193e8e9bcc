// A binding cannot take the name of a static, a tuple constructor or, with a mode, a constant.
#![allow(unused, non_snake_case)]
static STATIC: u8 = 0;
const CONSTANT: u8 = 0;
struct Tuple(u8);
struct Unit;
struct Braced {}
fn function() {}
fn lets() {
    let STATIC = 1; //~ ERROR let bindings cannot shadow statics [E0530]
    let Tuple = 1; //~ ERROR let bindings cannot shadow tuple structs [E0530]
    let Some = 1; //~ ERROR let bindings cannot shadow tuple variants [E0530]
    let mut CONSTANT = 1; //~ ERROR let bindings cannot shadow constants [E0530]
    let ref Unit = 1; //~ ERROR let bindings cannot shadow unit structs [E0530]
    let None @ _ = 1; //~ ERROR let bindings cannot shadow unit variants [E0530]
    let Braced = 1;
    let function = 1;
}
fn parameters(STATIC: u8, Ok: u8) { let _ = |Tuple: u8| (); }
//~^ ERROR function parameters cannot shadow statics [E0530]
//~| ERROR function parameters cannot shadow tuple variants [E0530]
//~| ERROR function parameters cannot shadow tuple structs [E0530]
fn arms() {
    match 1 { STATIC => {} } //~ ERROR match bindings cannot shadow statics [E0530]
    match 1 { CONSTANT => {} _ => {} }
    match Unit { Unit => {} }
    if let Err = 1 {} //~ ERROR let bindings cannot shadow tuple variants [E0530]
    for STATIC in 0..1 {} //~ ERROR for bindings cannot shadow statics [E0530]
}
fn generic<const N: u8>() { let ref N = 1; } //~ ERROR let bindings cannot shadow const parameters [E0530]
