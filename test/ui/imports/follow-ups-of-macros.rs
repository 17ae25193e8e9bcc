// A macro whose import failed.
#![allow(unused)]
use crate::gone::{Paint, varnish, brush}; //~ ERROR unresolved import `crate::gone` [E0432]

#[derive(Paint)]
struct Fence;

#[varnish]
fn gate() {}

brush! { struct Post; }

fn user() {
    gate();
    let _ = Fence;
    let _ = Post; //~ ERROR cannot find value `Post` in this scope [E0425]
    let _ = Elsewhere; //~ ERROR cannot find value `Elsewhere` in this scope [E0425]
}
