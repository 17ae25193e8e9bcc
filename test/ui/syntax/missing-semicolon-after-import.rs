// An import that lacks its semicolon.
#![allow(unused)]
use std::mem //~ ERROR expected `;`, found keyword `fn`
fn f() {}
