// Unstable expressions, patterns and types.
#![allow(unused)]
fn f(boxed: Box<u8>) {
    let _: Option<u8> = try { 1 }; //~ ERROR `try` expression is experimental [E0658]
    let box inner = boxed; //~ ERROR box pattern syntax is experimental [E0658]
    let _: f16; //~ ERROR the type `f16` is unstable [E0658]
}
