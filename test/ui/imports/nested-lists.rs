// Lists in lists, with every kind of leaf.
//@ check-pass
#![allow(unused)]
use {{std::{{collections::{self, {hash_map::{self as map, {Entry::{self, *}}}}}}}}};
use ::{core::{self as kernel}, std::mem::*};
use {self::inner::{self as renamed, *}, crate::inner::Thing as _};
mod inner { pub struct Thing; use super::{super_name::{self}, inner as me}; }
mod super_name {}
fn f(_: collections::HashSet<u8>, _: map::RandomState, _: Entry<u8, u8>, _: Thing, _: renamed::Thing) {
    let _ = (Vacant::<u8, u8>, swap::<u8>, kernel::mem::take::<u8>);
}
