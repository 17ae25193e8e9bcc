// `warnings` changes the level of whatever would warn.
#[deny(warnings)]
mod denied {
    use std::mem::swap; //~ ERROR unused import: `std::mem::swap` [unused_imports]
    #[warn(unused_imports)]
    use std::mem::take; //~ ERROR unused import: `std::mem::take` [unused_imports]
    #[allow(unused_imports)]
    use std::mem::replace;
}
#[allow(warnings)]
mod allowed {
    use std::mem::swap;
    #[deny(unused_macros)]
    macro_rules! idle { () => {}; } //~ ERROR unused macro definition: `idle` [unused_macros]
}
