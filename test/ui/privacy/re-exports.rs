// A re-export cannot be wider than what it names in every namespace.
#![allow(unused)]
mod outer {
    fn function() {}
    struct Braced {}
    struct Unit;
    mod module {}
    enum Choice { One }
    pub(crate) fn in_crate() {}
    pub(crate) trait InCrate {}
    pub(super) const IN_PARENT: u8 = 0;
    pub mod half {}
    fn half() {}

    pub use self::function as a; //~ ERROR `function` is private, and cannot be re-exported [E0364]
    pub use self::Braced as B; //~ ERROR `Braced` is private, and cannot be re-exported [E0365]
    pub use self::Unit as C; //~ ERROR `Unit` is private, and cannot be re-exported [E0364]
    pub use self::module as d; //~ ERROR `module` is private, and cannot be re-exported [E0365]
    pub use self::Choice::One; //~ ERROR `One` is private, and cannot be re-exported [E0364]
    pub use self::in_crate as e;
    //~^ ERROR `in_crate` is only public within the crate, and cannot be re-exported outside [E0364]
    pub use self::InCrate as F;
    //~^ ERROR `InCrate` is only public within the crate, and cannot be re-exported outside [E0365]
    pub use self::{IN_PARENT as G, module::{self as h}};
    //~^ ERROR `IN_PARENT` is only public within the crate, and cannot be re-exported outside [E0364]
    //~| ERROR `self` is private, and cannot be re-exported [E0365]
    pub(crate) use self::function as i; //~ ERROR `function` is private, and cannot be re-exported [E0364]
    pub(crate) use self::in_crate as j;
    pub use self::half as k;
    pub use self::Choice::*;
    pub use self::InCrate as _;
    //~^ ERROR `InCrate` is only public within the crate, and cannot be re-exported outside [E0365]
    use std::mem::swap;
    pub use self::swap as l; //~ ERROR `swap` is private, and cannot be re-exported [E0364]
}
