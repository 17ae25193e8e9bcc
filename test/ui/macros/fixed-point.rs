// Imports and expansion depend on each other.
//@ check-pass
#![allow(unused)]
use made::second;
second!();
use third::*;
last!();
fn f(_: Final) {}

macro_rules! first {
    () => {
        mod made {
            macro_rules! second_ {
                () => {
                    mod third {
                        macro_rules! last_ { () => { struct Final; }; }
                        pub(crate) use last_ as last;
                    }
                };
            }
            pub(crate) use second_ as second;
        }
    };
}
first!();

mod shadowed_glob {
    mod source { pub struct Name(pub u8); }
    use self::source::*;
    macro_rules! define { () => { struct Name; }; }
    define!();
    fn f() -> Name { Name }
}
