// A `macro_rules!` is visible in its crate at most, unless it is exported.
#![allow(unused)]
mod source {
    macro_rules! local { () => {}; }
    #[macro_export]
    macro_rules! exported { () => {}; }
    pub use exported as public;
    pub(crate) use local as shared;
    use local as private;
    pub(super) use local as upward;
    pub use self::shared as too_wide;
    //~^ ERROR `shared` is only public within the crate, and cannot be re-exported outside [E0364]
    pub use crate::exported as through_root;
}
use source::{private, public, shared, through_root, upward}; //~ ERROR macro import `private` is private [E0603]
