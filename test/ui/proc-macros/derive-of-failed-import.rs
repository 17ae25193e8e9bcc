// The helper attributes of a derive whose import failed.
//@ proc-macro: macros.rs
#![allow(unused)]
use macros::Bilder as Builder; //~ ERROR unresolved import `macros::Bilder` [E0432]
#[derive(Builder)]
#[builder(on_item)] //~ ERROR cannot find attribute `builder` in this scope
struct House { #[builder(on_field)] rooms: u8 } //~ ERROR cannot find attribute `builder` in this scope
fn f(_: House, _: HouseBuilder) { gone!(); }
//~^ ERROR cannot find type `HouseBuilder` in this scope [E0425]
//~| ERROR cannot find macro `gone` in this scope
