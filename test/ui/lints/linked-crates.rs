// A crate that is imported as `_` is there to be linked, unless another item has already brought it in.
//@ check-pass
//@ aux-crate: noises=noises.rs
use noises as _;
use ::core as _;
use std::mem as _; //~ WARN unused import: `std::mem as _` [unused_imports]
