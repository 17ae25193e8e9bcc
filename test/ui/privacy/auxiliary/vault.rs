pub struct Sealed(u8);
pub struct Open(pub u8);
#[non_exhaustive]
pub struct Growing(pub u8);
#[non_exhaustive]
pub struct GrowingUnit;
pub enum Event {
    #[non_exhaustive]
    Tuple(u8),
    #[non_exhaustive]
    Unit,
}
fn private() {}
pub(crate) fn internal() {}
mod inner {
    pub struct Deep;
}
pub use inner::Deep as Surfaced;
use std::mem::swap;
pub(crate) use inner::Deep;
extern crate core as kernel;
macro_rules! unexported { () => {}; }
pub(crate) use unexported;
