// A proc-macro crate has `proc_macro` in scope, and cannot call its own macros.
//@ compile-flags: --crate-type=proc-macro
#![allow(unused)]
use proc_macro::TokenStream;
#[proc_macro]
pub fn same(input: TokenStream) -> TokenStream { input }
#[proc_macro_derive(Builder, attributes(builder))]
pub fn derive_builder(input: TokenStream) -> TokenStream { same(input) }
same!(); //~ ERROR can't use a procedural macro from the same crate that defines it
