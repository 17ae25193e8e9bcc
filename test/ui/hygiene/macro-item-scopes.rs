// Imports, modules, lifetimes and locals under definition-site hygiene.
//@ rustc-env: RUSTC_BOOTSTRAP=1
#![feature(decl_macro)]
#![allow(unused)]
macro imports($($body:tt)*) { use std::mem::swap; fn own() { swap(&mut 1, &mut 2); } fn other() { $($body)* } }
imports!(swap(&mut 1, &mut 2);); //~ ERROR cannot find function `swap` in this scope [E0425]

macro module($name:ident) { mod $name { pub fn inside() {} } fn user() { $name::inside() } }
module!(made);
fn from_outside() { made::inside() } //~ ERROR cannot find function `inside` in module `made` [E0425]

macro lifetime($given:ty) { fn with_lifetime<'a>(_: &'a u8, _: $given) {} }
lifetime!(&'a u8); //~ ERROR use of undeclared lifetime name `'a` [E0261]

macro variants($name:ident) { enum $name { Own } fn pick() -> $name { $name::Own } }
variants!(Choice);

macro method() { fn clone(&self) -> Self { Thing } }
struct Thing;
impl Clone for Thing { method!(); }

fn locals() {
    let before = 1;
    macro reads() { before }
    macro declares() { let hidden = 1; }
    let _ = reads!();
    declares!();
    let _ = hidden; //~ ERROR cannot find value `hidden` in this scope [E0425]
}
