// An import may be named like the crate or module that it comes from.
//@ check-pass
//@ aux-crate: tools=tools.rs
//@ aux-crate: strike=tools.rs
//@ aux-crate: bang=tools.rs
#![allow(unused)]
mod a { use strike::strike; fn f() { strike(); strike::strike(); } }
mod b { use bang::bang; bang!(); bang::tap!(); }
mod c { pub use tools; use tools::Hammer; }
mod d { pub use ::tools as tools; pub use self::tools::*; }
mod e { mod parse { pub fn parse() {} } pub use parse::parse; use parse::*; }
mod f { use std::vec; use vec::Vec; fn f() { let _: vec::IntoIter<u8>; vec![1]; } }
mod g { pub use self::inner::*; mod inner { pub mod inner {} pub struct Thing; } use inner::Thing; }
mod h { use Option::*; use Some as Just; use Option as Option2; }
mod i { enum Kind { Kind, Other } use Kind::Other; use self::Kind::*; fn f() -> Kind { Kind } }
