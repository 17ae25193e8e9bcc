//@ check-pass
mod traits {
    pub trait Measure { fn size(&self) -> usize { 0 } }
    pub trait Weigh { fn size(&self) -> usize { 0 } }
    pub struct Boxed;
    pub struct Loose;
    impl Boxed { pub fn size(&self) -> usize { 1 } }
    impl Measure for Boxed {}
    impl Measure for Loose {}
}

mod inherent_wins {
    use crate::traits::{Boxed, Loose, Measure as _};
    //~^ WARN unused import: `Loose` [unused_imports]
    //~| WARN unused import: `Measure` [unused_imports]

    fn f(boxed: Boxed) { boxed.size(); }
}

mod the_other_trait {
    use crate::traits::Measure;
    use crate::traits::Weigh; //~ WARN unused import: `crate::traits::Weigh` [unused_imports]

    fn f(loose: crate::traits::Loose) { loose.size(); }
}

mod a_bound_brings_it {
    use std::io::Write; //~ WARN unused import: `std::io::Write` [unused_imports]

    fn f(mut out: impl std::io::Write) { out.flush(); }
}

mod through_a_glob {
    use crate::traits::*; //~ WARN unused import: `crate::traits` [unused_imports]

    fn f(boxed: crate::traits::Boxed) { boxed.size(); }
}

mod needed_once {
    use crate::traits::Measure;

    fn f(boxed: crate::traits::Boxed) { boxed.size(); }
    fn g(all: Vec<crate::traits::Loose>) { all.iter().map(|loose| loose.size()); }
}

mod needed_below {
    use crate::traits::Measure;

    mod inner {
        use super::*;

        fn f() { crate::traits::Loose::size(&crate::traits::Loose); }
    }
}

mod both_writes {
    use std::fmt::Write as _;
    use std::io::Write as _; //~ WARN unused import: `std::io::Write` [unused_imports]

    fn f(mut text: String) { write!(text, "a"); }
}
