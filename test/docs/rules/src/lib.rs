// Each item is on a line of its own, since pages are told apart by their "Source" links.
pub mod anchors;

pub use dep::{globbed::*, hidden::InHidden, whole, Hidden, Plain};
#[doc(inline)]
pub use dep::HiddenButForced;

mod private {
    pub struct Twice;
    #[doc(hidden)]
    pub struct StaysHidden;
    #[doc(hidden)]
    pub struct Forced;
    pub struct NotInlined;
    pub struct Chained;
    pub struct Unnamed;
    pub struct Old;
    pub use self::Old as Middle;
    #[doc(hidden)]
    pub mod hidden_inner {}
    pub mod inner {
        pub struct Inner;
    }
    pub mod globbed {
        pub struct ByGlob;
        pub mod below {
            pub struct BelowGlob;
        }
    }
    #[doc(hidden)]
    pub use self::deeper::ThroughHiddenImport;
    mod deeper {
        pub struct ThroughHiddenImport;
    }
    #[macro_export]
    macro_rules! exported { () => {}; }
    #[doc(hidden)]
    #[macro_export]
    macro_rules! internal { () => {}; }
}
pub use private::{globbed::*, hidden_inner, inner as renamed, Middle as New, StaysHidden, ThroughHiddenImport, Twice, Unnamed as _};
#[doc(inline)]
pub use private::Forced;
#[doc(no_inline)]
pub use private::NotInlined;

pub mod open {
    pub use crate::private::{Chained, Twice};
    #[doc(inline)]
    pub use crate::internal as public_macro;
}
pub use open::Chained;

#[doc(hidden)]
pub mod hidden {
    pub struct OnlyGlobbed;
}
pub use hidden::*;

extern "C" {
    pub fn foreign();
    pub static FOREIGN: u8;
}
pub union Either { pub left: u8, right: u8 }
pub type Alias = u8;
