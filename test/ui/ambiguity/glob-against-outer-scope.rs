// In imports and macro paths, a glob may not shadow a name from further out.
#![allow(unused)]
mod source {
    pub mod std { pub struct Fake; }
    pub mod place { pub struct In; }
    pub enum Option { Maybe }
    macro_rules! nothing { () => {}; }
    pub(crate) use nothing as println;
    pub(crate) use nothing as fresh;
}
mod against_a_crate {
    use crate::source::*;
    use std::Fake; //~ ERROR `std` is ambiguous [E0659]
    fn f() { let _ = std::Fake; }
}
mod against_the_prelude {
    use crate::source::*;
    use Option::Maybe; //~ ERROR `Option` is ambiguous [E0659]
    fn f(_: Option) { println!(); fresh!(); } //~ ERROR `println` is ambiguous [E0659]
}
mod against_a_module {
    mod place { pub struct In; }
    fn f() {
        use crate::source::*;
        use place::In; //~ ERROR `place` is ambiguous [E0659]
    }
}
