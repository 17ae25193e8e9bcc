// An import of something else under a missing macro's name is pointed out, and is not called unused.
use std::error::Error;
use std::mem::swap;
#[derive(Error)] //~ ERROR cannot find derive macro `Error` in this scope
pub struct Failure;
pub fn f() { swap!(); } //~ ERROR cannot find macro `swap` in this scope
