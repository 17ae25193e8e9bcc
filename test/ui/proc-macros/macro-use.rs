// `#[macro_use]` imports procedural macros too.
//@ check-pass
//@ edition: 2015
//@ proc-macro: macros.rs
#[macro_use]
extern crate macros;
pub mod user {
    #[keep]
    #[derive(Builder)]
    pub struct House;
    same! { pub fn f(_: HouseBuilder) {} }
}
