// Module files for unusual names and places.
#![allow(unused)]
mod r#tree;
macro_rules! declare { ($name:ident) => { mod $name { #[path = "../tree/leaf.rs"] pub mod leaf; } }; }
declare!(twins);
mod r#mod; //~ ERROR file not found for module `r#mod` [E0583]
fn f() { twins::leaf::leaf(); }
//~? ERROR cannot find function `wither` in this scope [E0425]
