// From 2018 on, an import starts with any name in scope.
//@ check-pass
#![allow(unused)]
enum Side { Left, Right }
use Side::*;
mod inner { pub struct Deep; pub mod std { pub struct Fake; } }
use inner::Deep;
use Option::{None as Nothing, Some as Just};
use Vec as List;
use u8 as Byte;
use str as Text;
use println as say;
use derive as derived;
use Clone as Duplicate;
use drop as forget;
use std as standard;
use standard::mem::swap;
use ::core as kernel;

#[derived(Duplicate)]
struct Pair(Byte, List<&'static Text>);

fn body() {
    enum Local { One }
    use Local::One;
    use inner as outer;
    {
        use outer::std::Fake;
        use Local::*;
        say!("{:?}", Just(1).or(Nothing));
        forget((Left, One, Fake));
    }
    macro_rules! local { () => {}; }
    use local as renamed;
    renamed!();
}

mod shadows_a_crate {
    mod core { pub struct Mine; }
    use core::Mine;
    use ::core::mem;
}
