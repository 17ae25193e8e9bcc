// A glob that brings a namesake of a prelude macro is ambiguous; a named import is not.
//@ aux-crate: tangled=tangled.rs
#![allow(unused)]
use tangled::vec;
vec!();
mod globbed { use super::*; vec!(); } //~ ERROR `vec` is ambiguous [E0659]
mod named { use super::*; use tangled::vec; vec!(); }
mod textual { macro_rules! vec { (own) => {}; } mod inner { use crate::*; vec!(own); } }
//~^ ERROR `vec` is ambiguous [E0659]
mod panics { use tangled::*; panic!(); } //~ ERROR `panic` is ambiguous [E0659]
mod cores { use core::prelude::v1::*; fn f() { panic!(); assert!(true); } }
mod standard { use std::*; fn f(_: vec::Vec<u8>) { let _ = vec![1]; panic!(); println!(); } }
mod kernel { use core::*; fn f() { assert_eq!(1, 1); unreachable!(); } }
