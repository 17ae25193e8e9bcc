// Helper attributes in all their places and orders.
//@ proc-macro: macros.rs
#![allow(unused, legacy_derive_helpers)]
use macros::{keep, Builder};
#[builder]
#[derive(Builder)]
struct Before;
#[derive(Builder)]
#[keep]
#[builder]
struct AroundAttribute<#[builder] T>(#[builder] T);
#[derive(Builder)]
enum Variants { #[builder] One { #[cfg_attr(all(), builder(a))] field: u8 } }
macro_rules! make { ($(#[$m:meta])* $name:ident) => { #[derive(Builder)] $(#[$m])* struct $name; }; }
make!(#[builder(from_outside)] Made);
#[builder] //~ ERROR cannot find attribute `builder` in this scope
struct Without;
fn f(_: BeforeBuilder, _: AroundAttributeBuilder, _: MadeBuilder) {
    #[derive(Builder)]
    struct Local { #[builder] field: u8 }
    let _ = LocalBuilder;
}
