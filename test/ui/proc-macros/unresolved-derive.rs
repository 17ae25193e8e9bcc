// The helper attributes of a derive that was not found.
#![allow(unused)]
#[derive(Builder)] //~ ERROR cannot find derive macro `Builder` in this scope
#[builder(on_item)] //~ ERROR cannot find attribute `builder` in this scope
struct House { #[builder(on_field)] rooms: u8 } //~ ERROR cannot find attribute `builder` in this scope
fn f(_: House, _: HouseBuilder) {} //~ ERROR cannot find type `HouseBuilder` in this scope [E0425]
