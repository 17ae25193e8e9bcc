// Namesakes on one page, which rustdoc numbers.
use std::fmt;

#[derive(Clone)]
pub struct Cell<T>(T);

impl Cell<u8> {
    pub fn get() {}
}
impl Cell<u16> {
    fn get() {}
}
mod more {
    impl super::Cell<u32> {
        pub fn get() {}
    }
    impl From<u32> for super::Cell<u32> {
        fn from(_: u32) -> Self { loop {} }
    }
}
#[doc(hidden)]
impl Cell<u64> {
    pub fn get() {}
}
impl Cell<i8> {
    pub fn get() {}
    pub fn fmt() {}
}

pub struct Other;
impl fmt::Debug for Other {
    fn fmt(&self, _: &mut fmt::Formatter) -> fmt::Result { Ok(()) }
}
impl<T> fmt::Display for Cell<T> {
    fn fmt(&self, _: &mut fmt::Formatter) -> fmt::Result { Ok(()) }
}
impl<T> fmt::Debug for Cell<T> {
    fn fmt(&self, _: &mut fmt::Formatter) -> fmt::Result { Ok(()) }
}

struct Private;
impl From<Private> for Cell<u8> {
    fn from(_: Private) -> Self { loop {} }
}
impl From<Cell<u8>> for u8 {
    fn from(_: Cell<u8>) -> Self { 0 }
}
impl From<u8> for Cell<u8> {
    fn from(_: u8) -> Self { loop {} }
}
impl<'a> IntoIterator for &'a Cell<u8> {
    type Item = u8;
    type IntoIter = std::iter::Empty<u8>;
    fn into_iter(self) -> Self::IntoIter { loop {} }
}
impl IntoIterator for Cell<u8> {
    type Item = u8;
    type IntoIter = std::iter::Empty<u8>;
    fn into_iter(self) -> Self::IntoIter { loop {} }
}

#[derive(Debug)]
pub struct Wrapper(dep::Text);
impl fmt::Display for Wrapper {
    fn fmt(&self, _: &mut fmt::Formatter) -> fmt::Result { Ok(()) }
}
impl std::ops::Deref for Wrapper {
    type Target = dep::Text;
    fn deref(&self) -> &dep::Text { &self.0 }
}
impl dep::Sink for Wrapper {
    fn write(&self) {}
    fn flush(&mut self) {}
}

pub trait Shape {
    fn area(&self) {}
    fn sides(&self);
}
impl dyn Shape {
    pub fn area(&self) {}
    pub fn sides(&self) {}
}
impl Shape for u8 {
    fn sides(&self) {}
}

pub type PublicAlias = Cell<u8>;
type PrivateAlias = Cell<u16>;
impl Default for PublicAlias {
    fn default() -> Self { loop {} }
}
impl Default for PrivateAlias {
    fn default() -> Self { loop {} }
}
impl Default for Cell<u32> {
    fn default() -> Self { loop {} }
}
