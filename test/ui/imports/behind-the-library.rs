// Valid code whose names lead through std. It must stay clean where the std source is missing, too.
//@ check-pass
mod facade {
    use std::io;
    pub use io::SeekFrom;
    pub use std::str;
}
mod macros {
    macro_rules! twice { ($value:expr) => { $value * 2 }; }
    pub(crate) use twice;
}
pub mod user {
    use crate::facade::*;
    pub use crate::facade::SeekFrom as Seek;
    pub fn parse<T: str::FromStr>() -> u8 { crate::macros::twice!(1) }
}
