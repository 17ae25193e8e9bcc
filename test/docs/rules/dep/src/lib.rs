pub struct Plain;
#[doc(hidden)]
pub struct Hidden;
#[doc(hidden)]
pub struct HiddenButForced;
#[doc(hidden)]
pub mod hidden {
    pub struct InHidden;
}
pub mod whole {
    mod private {
        pub struct Inlined;
    }
    pub use self::private::Inlined;
    pub mod inner {
        pub struct Deep;
    }
}
pub mod globbed {
    pub struct Globbed;
}
pub struct Text;
impl Text {
    pub fn write(&self) {}
    pub fn flush(&mut self) {}
}
pub trait Sink {
    fn write(&self) {}
    fn flush(&mut self) {}
}
