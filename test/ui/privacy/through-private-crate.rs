// An item is as public as its crate makes it, also behind a private `extern crate`.
//@ check-pass
#![no_std]
extern crate std;
pub use std::sync::Once;
