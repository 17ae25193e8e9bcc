// One import brings a name in every namespace that has it, and `self` only the type.
#![allow(unused)]
mod source {
    pub mod triple { pub struct Inside; }
    pub fn triple() {}
    macro_rules! three { () => {}; }
    pub(crate) use three as triple;
    pub struct Braced {}
    fn Braced() {}
}
mod all {
    use crate::source::triple;
    fn f() { triple(); triple!(); let _ = triple::Inside; }
}
mod only_type {
    use crate::source::triple::{self};
    fn f() { triple(); let _ = triple::Inside; } //~ ERROR expected function, found module `triple` [E0423]
}
mod only_visible {
    use crate::source::Braced;
    fn f(_: Braced) { Braced(); }
    //~^ ERROR expected function, tuple struct or tuple variant, found struct `Braced` [E0423]
}
