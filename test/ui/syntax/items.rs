// Unusual items that are valid.
//@ check-pass
//@ edition: 2024
#![allow(warnings)]
pub(self) struct Wrapper<'a, T: ?Sized + 'a = str, const N: usize = { 1 + 2 },>(pub &'a T, pub (u8, u8), pub (crate::Unit),) where;
struct Unit where u8: Copy,;
union Overlay<T: Copy> { a: T, pub b: u8, }
#[repr(u8)]
enum Mixed { A = 1, B(u8,) = 2, C { a: u8, } = 1 << 2, D {}, E() }
unsafe trait Skill<T = Self>: Sized + where T: {
    type Out<'a>: Into<u8> + 'a where Self: 'a;
    const LEVEL: u8 = 0;
    async unsafe fn act(self: Box<Self>, _: impl AsyncFn(u8) -> u8, (a, b): (u8, u8)) {}
    fn pinned<'a>(mut self: std::pin::Pin<&'a mut Self>) -> impl Sized + use<'a, Self, T> {}
}
unsafe impl<> Skill<> for (Unit) { type Out<'a> = u8 where Self: 'a; }
impl<'a> dyn Object + 'a { const fn union() {} }
impl ::core::default::Default for Unit { fn default() -> Self { Self } }
trait Object {}
impl Object for [fn(); 0] {}
impl Object for <Unit as Skill>::Out<'static> where for<> u8: Sized {}
pub const unsafe extern "C" fn qualified() {}
unsafe extern { pub safe static VALUE: u8; unsafe fn variadic(a: u8, ...); static mut OTHER: u8; }
fn bounds<T: Iterator<Item: Into<u8> + Copy> + (Send) + (?Sized), U: Fn() -> (dyn Send), V: IntoIterator<Item = Vec<Vec<u8>>>>() {}
type Higher = for<'a> unsafe extern "C" fn(name: &'a u8, _: u8, ...) -> &'a u8;
use {::std::{{mem}, {}}, core::{*}};
const _: () = { ; };
fn union<'union>(union: &'union Overlay<u8>) {}
