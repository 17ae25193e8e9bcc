// An attribute macro named `test`.
//@ proc-macro: attributes.rs
#![allow(unused)]
use attributes::test;
#[test]
fn kept() {}
mod globbed { use super::*; #[test] fn f() {} } //~ ERROR `test` is ambiguous [E0659]
mod named { use super::test; #[test] fn f() { super::kept() } }
mod qualified { use super::*; #[::core::prelude::v1::test] fn f() { gone() } }
