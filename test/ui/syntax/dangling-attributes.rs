// Docs and attributes with nothing after them.
#![allow(unused)]
fn f() {}
//! Too late for inner docs. //~ ERROR expected outer doc comment [E0753]
fn g() {}
#![allow(dead_code)] //~ ERROR an inner attribute is not permitted in this context
fn h() {}
/// Documents nothing. //~ ERROR expected item after doc comment
