// Two ways to one item are no ambiguity.
//@ check-pass
#![allow(unused)]
mod source { pub use std::{mem, option::Option, println, vec::Vec}; pub(crate) use ::std; }
mod user {
    use crate::source::*;
    use std::prelude::v1::*;
    use std::mem::swap;
    use Option::Some;
    fn f(_: Vec<u8>) { println!(); let _ = vec![1]; }
}
mod widest {
    mod narrow { pub(crate) use std::mem::take; }
    use self::narrow::*;
    pub use std::mem::*;
}
pub use widest::take;
