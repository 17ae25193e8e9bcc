// Each kind of procedural macro is called in its own way, and the crate exports nothing else.
//@ proc-macro: macros.rs
#![allow(unused)]
use macros::derive_builder; //~ ERROR unresolved import `macros::derive_builder` [E0432]
use macros::name_of; //~ ERROR unresolved import `macros::name_of` [E0432]
macros::keep!(); //~ ERROR expected macro, found attribute macro `macros::keep`
macros::Builder!(); //~ ERROR expected macro, found derive macro `macros::Builder`
#[macros::same] //~ ERROR expected attribute, found macro `macros::same`
struct A;
#[macros::Builder] //~ ERROR expected attribute, found derive macro `macros::Builder`
struct B;
#[derive(macros::keep)] //~ ERROR expected derive macro, found attribute macro `macros::keep`
struct C;
fn f() { macros::same(); } //~ ERROR expected function, found macro `macros::same` [E0423]
