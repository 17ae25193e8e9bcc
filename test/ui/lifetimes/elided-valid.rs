// Signatures in which elision has one lifetime to take, though more are written.
//@ check-pass
#![allow(unused, mismatched_lifetime_syntaxes)]
struct Holder<'a>(&'a u8);
struct Plain;
type Pinned<'a, T> = std::pin::Pin<&'a mut T>;
macro_rules! borrowed { () => { &u8 }; }
trait Lend { type Item<'a> where Self: 'a; type Out; fn lend(&mut self) -> Option<Self::Item<'_>>; }
fn beside_callback(a: &u8, _: impl Fn(&u8, &u8), _: fn(&u8) -> &u8, _: for<'b> fn(&'b u8)) -> &u8 { a }
fn beside_impl<'b>(a: &u8, _: impl Iterator<Item = &'b u8> + 'static) -> &u8 { a }
fn beside_binder(a: &u8, _: Box<dyn for<'b> PartialEq<&'b u8>>) -> &u8 { a }
fn from_macro(a: borrowed!()) -> &u8 { a }
fn from_pattern(Holder(a): Holder<'_>) -> &u8 { a }
fn from_object(a: &dyn Send) -> Box<dyn Send + '_> { loop {} }
fn configured(#[cfg(any())] a: &u8, b: &u8) -> &u8 { b }
fn captures(a: &u8) -> impl Sized + use<'_> { a }
fn bounded<F: Fn(&u8) -> &u8, G>() where G: FnOnce(Holder) -> Holder<'_> {}
impl Plain { fn typed(self: &Self, _: &u8) -> &u8 { &0 } fn boxed(self: Box<Self>, a: &u8) -> &u8 { a } }
impl<T: Fn(&u8)> From<(&T, Holder<'_>)> for Plain { fn from(_: (&T, Holder)) -> Self { Plain } }
enum Lengths { One = size_of::<&u8>() as isize }
unsafe extern "C" { fn foreign(a: &u8) -> &u8; }
