// Globs may form cycles, and carry names all the way round.
//@ check-pass
#![allow(unused)]
mod a { pub use crate::b::*; pub struct A; }
mod b { pub use crate::c::*; pub struct B; }
mod c { pub use crate::a::*; pub struct C; pub use self::B as Renamed; }

fn all() { let _ = (a::A, a::B, a::C, b::A, c::B, a::Renamed, b::Renamed); }

mod parent {
    pub use self::child::*;
    pub struct Top;
    mod child {
        use super::*;
        pub struct Low(Top);
    }
    fn f(_: Low) {}
}

mod chained {
    use self::first::*;
    use second::*;
    use third::*;
    mod first { pub mod second { pub mod third { pub fn end() {} } } }
    fn f() { end() }
}
