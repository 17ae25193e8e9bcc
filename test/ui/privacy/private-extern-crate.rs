// A private `extern crate` cannot be re-exported.
#![allow(unused)]
extern crate core as kernel;
pub use crate::kernel as exposed; //~ ERROR extern crate `kernel` is private and cannot be re-exported [E0365]
pub extern crate alloc;
pub use crate::alloc as heap;
