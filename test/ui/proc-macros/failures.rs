// A macro that panics or refuses costs only its own expansion.
//@ proc-macro: macros.rs
#![allow(unused)]
macros::panics!(); //~ ERROR proc macro panicked
#[derive(macros::Panics)] //~ ERROR proc-macro derive panicked
struct Derived;
#[macros::attribute_panics] //~ ERROR custom attribute panicked
fn attributed() {}
macros::refuse!(this token); //~ ERROR refused
macros::same! { fn fine() {} }
fn f(_: Derived) { fine() }
