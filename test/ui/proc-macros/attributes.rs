// An attribute macro replaces its item; tokens that it keeps keep their places.
//@ proc-macro: macros.rs
#![allow(unused)]
use macros::{keep, replace};

#[keep]
#[macros::keep(anything)]
fn kept(given: u8) -> u8 { given + lost } //~ ERROR cannot find value `lost` in this scope [E0425]

#[replace(fn replacement() { in_arguments() })] //~ ERROR cannot find function `in_arguments` in this scope [E0425]
fn original() { never_resolved() }

#[keep]
#[derive(Clone, macros::Builder)]
struct Thing;

#[keep]
mod module { pub use std::mem::gone; pub fn inside() {} } //~ ERROR unresolved import `std::mem::gone` [E0432]

impl Thing { #[keep] fn method(&self) -> &Self { let _ = in_method; self } }
//~^ ERROR cannot find value `in_method` in this scope [E0425]
trait Skill { #[replace(fn made() {})] fn unmade(); }
impl Skill for Thing { fn made() {} fn unmade() {} } //~ ERROR method `unmade` is not a member of trait `Skill` [E0407]
extern "C" { #[keep] fn foreign(); }

#[cfg(any())]
#[replace(fn removed() {})]
fn any() {}

fn f(_: ThingBuilder) {
    #[replace(struct Local;)]
    struct Other;
    let _ = (kept, replacement, module::inside, foreign, Local);
    original(); //~ ERROR cannot find function `original` in this scope [E0425]
    removed(); //~ ERROR cannot find function `removed` in this scope [E0425]
}
