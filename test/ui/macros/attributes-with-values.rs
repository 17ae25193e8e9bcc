// Macro calls in the values of attributes.
#![allow(unused)]
#![doc = crate_docs!()] //~ ERROR cannot find macro `crate_docs` in this scope
#[doc = gone!()] //~ ERROR cannot find macro `gone` in this scope
pub struct Fields { #[doc = lost!()] field: u8 } //~ ERROR cannot find macro `lost` in this scope
macro_rules! text { () => { "text" }; }
#[doc = text!()]
#[cfg_attr(all(), doc = concat!(text!(), absent!()))] //~ ERROR cannot find macro `absent` in this scope
#[cfg_attr(any(), doc = never!())]
pub enum Choice { #[doc = text!()] One }
#[doc = include_str!("auxiliary/included.rs")]
pub fn f() {}
