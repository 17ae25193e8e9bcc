// Items and statements that lack a part.
#![allow(unused)]
const LIMIT = 1; //~ ERROR missing type for `const` item
static NAME = "text"; //~ ERROR missing type for `static` item
fn untyped(value) {} //~ ERROR expected one of `:`, `@`, or `|`, found `)`
fn field(thing: u8) { thing.; } //~ ERROR unexpected token: `;`
fn path() { std::mem::; } //~ ERROR expected identifier, found `;`
