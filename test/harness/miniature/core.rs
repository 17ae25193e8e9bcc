//! A miniature `core` for fixtures: the real one's paths and language items, with few methods and no bodies.
#![no_core]

pub mod prelude {
    pub mod v1 {
        pub use crate::clone::Clone;
        pub use crate::cmp::{Eq, Ord, PartialEq, PartialOrd};
        pub use crate::convert::{AsRef, From, Into};
        pub use crate::default::Default;
        pub use crate::fmt::macros::Debug;
        pub use crate::iter::{FromIterator, IntoIterator, Iterator};
        pub use crate::macros::{derive, test};
        pub use crate::marker::{Copy, Send, Sized, Sync};
        pub use crate::mem::drop;
        pub use crate::ops::{Drop, Fn, FnMut, FnOnce};
        pub use crate::option::Option::{self, None, Some};
        pub use crate::result::Result::{self, Err, Ok};
        pub use crate::{assert, cfg, compile_error, concat, env, format_args, include, line, matches, panic, stringify};
    }
    pub mod rust_2015 { pub use super::v1::*; }
    pub mod rust_2018 { pub use super::v1::*; }
    pub mod rust_2021 { pub use super::v1::*; }
    pub mod rust_2024 { pub use super::v1::*; pub use crate::future::{Future, IntoFuture}; }
}

#[prelude_import]
use prelude::rust_2024::*;

mod macros {
    #[rustc_builtin_macro] pub macro derive($item:item) {}
    #[rustc_builtin_macro] pub macro test($item:item) {}
    #[rustc_builtin_macro] #[macro_export] macro_rules! assert { () => {}; }
    #[rustc_builtin_macro] #[macro_export] macro_rules! cfg { () => {}; }
    #[rustc_builtin_macro] #[macro_export] macro_rules! compile_error { () => {}; }
    #[rustc_builtin_macro] #[macro_export] macro_rules! concat { () => {}; }
    #[rustc_builtin_macro] #[macro_export] macro_rules! env { () => {}; }
    #[rustc_builtin_macro] #[macro_export] macro_rules! format_args { () => {}; }
    #[rustc_builtin_macro] #[macro_export] macro_rules! include { () => {}; }
    #[rustc_builtin_macro] #[macro_export] macro_rules! line { () => {}; }
    #[rustc_builtin_macro] #[macro_export] macro_rules! stringify { () => {}; }
    #[macro_export]
    macro_rules! panic {
        () => { $crate::panic!("explicit panic") };
        ($($argument:tt)+) => { $crate::panicking::panic_fmt($crate::format_args!($($argument)+)) };
    }
    #[macro_export]
    macro_rules! matches {
        ($value:expr, $pattern:pat $(if $guard:expr)?) => { match $value { $pattern $(if $guard)? => true, _ => false } };
    }
}

pub mod panicking {
    pub fn panic_fmt(_: crate::fmt::Arguments<'_>) -> ! { loop {} }
}

pub mod marker {
    #[lang = "sized"] pub trait Sized {}
    #[lang = "copy"] pub trait Copy: Clone {}
    #[rustc_builtin_macro] pub macro Copy($item:item) {}
    pub unsafe auto trait Send {}
    #[lang = "sync"] pub unsafe auto trait Sync {}
    #[lang = "phantom_data"] pub struct PhantomData<T: ?Sized>;
}

pub mod clone {
    #[lang = "clone"] pub trait Clone: Sized { fn clone(&self) -> Self; }
    #[rustc_builtin_macro] pub macro Clone($item:item) {}
    impl<T: ?Sized> Clone for &T { fn clone(&self) -> Self { *self } }
    impl<T: ?Sized> Copy for &T {}
}

pub mod default {
    pub trait Default: Sized { fn default() -> Self; }
    #[rustc_builtin_macro(Default, attributes(default))] pub macro Default($item:item) {}
}

pub mod cmp {
    #[lang = "eq"] pub trait PartialEq<Other: ?Sized = Self> { fn eq(&self, other: &Other) -> bool; }
    #[lang = "partial_ord"]
    pub trait PartialOrd<Other: ?Sized = Self> { fn partial_cmp(&self, other: &Other) -> Option<Ordering>; }
    pub trait Eq: PartialEq {}
    pub trait Ord: Eq + PartialOrd { fn cmp(&self, other: &Self) -> Ordering; }
    pub enum Ordering { Less, Equal, Greater }
    #[rustc_builtin_macro] pub macro PartialEq($item:item) {}
    #[rustc_builtin_macro] pub macro PartialOrd($item:item) {}
    #[rustc_builtin_macro] pub macro Eq($item:item) {}
    #[rustc_builtin_macro] pub macro Ord($item:item) {}
}

pub mod convert {
    pub trait From<T>: Sized { fn from(value: T) -> Self; }
    pub trait Into<T>: Sized { fn into(self) -> T; }
    pub trait AsRef<T: ?Sized> { fn as_ref(&self) -> &T; }
    pub enum Infallible {}
    impl<T> From<T> for T { fn from(value: T) -> T { value } }
    impl<T, U: From<T>> Into<U> for T { fn into(self) -> U { U::from(self) } }
}

pub mod fmt {
    #[lang = "format_arguments"] pub struct Arguments<'a>(&'a str);
    pub struct Formatter<'a>(&'a str);
    pub struct Error;
    pub type Result = crate::result::Result<(), Error>;
    pub trait Debug { fn fmt(&self, formatter: &mut Formatter<'_>) -> Result; }
    pub trait Display { fn fmt(&self, formatter: &mut Formatter<'_>) -> Result; }
    pub(crate) mod macros { #[rustc_builtin_macro] pub macro Debug($item:item) {} }
    pub use macros::Debug;
}

pub mod mem {
    pub fn drop<T>(_value: T) {}
    /// Swaps two values.
    pub fn swap<T>(left: &mut T, right: &mut T) {}
}

pub mod cell {
    #[lang = "unsafe_cell"] pub struct UnsafeCell<T: ?Sized> { value: T }
    pub struct Cell<T: ?Sized> { value: UnsafeCell<T> }
}

pub mod ops {
    #[lang = "drop"] pub trait Drop { fn drop(&mut self); }
    #[lang = "deref"] pub trait Deref { #[lang = "deref_target"] type Target: ?Sized; fn deref(&self) -> &Self::Target; }
    #[lang = "deref_mut"] pub trait DerefMut: Deref { fn deref_mut(&mut self) -> &mut Self::Target; }
    #[lang = "index"] pub trait Index<I: ?Sized> { type Output: ?Sized; fn index(&self, index: I) -> &Self::Output; }
    #[lang = "add"] pub trait Add<Other = Self> { type Output; fn add(self, other: Other) -> Self::Output; }
    #[lang = "neg"] pub trait Neg { type Output; fn neg(self) -> Self::Output; }
    #[lang = "not"] pub trait Not { type Output; fn not(self) -> Self::Output; }
    #[lang = "fn_once"]
    pub trait FnOnce<Arguments> {
        #[lang = "fn_once_output"] type Output;
        fn call_once(self, arguments: Arguments) -> Self::Output;
    }
    #[lang = "fn_mut"] pub trait FnMut<Arguments>: FnOnce<Arguments> {}
    #[lang = "fn"] pub trait Fn<Arguments>: FnMut<Arguments> {}
    #[lang = "Try"] pub trait Try { type Output; type Residual; }
    #[lang = "Range"] pub struct Range<T> { pub start: T, pub end: T }
    #[lang = "RangeFull"] pub struct RangeFull;

    impl<T: ?Sized> Deref for &T { type Target = T; fn deref(&self) -> &T { *self } }
    impl<T: ?Sized> Deref for &mut T { type Target = T; fn deref(&self) -> &T { *self } }
    impl<T> Iterator for Range<T> { type Item = T; fn next(&mut self) -> Option<T> { None } }
}

pub mod option {
    /// A value that may be absent.
    #[lang = "Option"]
    pub enum Option<T> { #[lang = "None"] None, #[lang = "Some"] Some(T) }
    impl<T> Option<T> {
        pub fn is_some(&self) -> bool { loop {} }
        pub fn unwrap(self) -> T { loop {} }
        pub fn map<U, F: FnOnce(T) -> U>(self, function: F) -> Option<U> { loop {} }
    }
    impl<T> crate::ops::Try for Option<T> { type Output = T; type Residual = Option<crate::convert::Infallible>; }
}

pub mod result {
    pub enum Result<T, E> { #[lang = "Ok"] Ok(T), #[lang = "Err"] Err(E) }
    impl<T, E> Result<T, E> {
        pub fn ok(self) -> Option<T> { loop {} }
        pub fn unwrap(self) -> T { loop {} }
    }
    impl<T, E> crate::ops::Try for Result<T, E> { type Output = T; type Residual = Result<crate::convert::Infallible, E>; }
}

pub mod iter {
    #[lang = "iterator"]
    pub trait Iterator {
        type Item;
        #[lang = "next"] fn next(&mut self) -> Option<Self::Item>;
        fn map<B, F: FnMut(Self::Item) -> B>(self, function: F) -> Map<Self, F> where Self: Sized { loop {} }
        fn collect<C: FromIterator<Self::Item>>(self) -> C where Self: Sized { loop {} }
    }
    pub trait IntoIterator {
        type Item;
        type IntoIter: Iterator<Item = Self::Item>;
        #[lang = "into_iter"] fn into_iter(self) -> Self::IntoIter;
    }
    pub trait FromIterator<T>: Sized { fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self; }
    pub struct Map<I, F>(I, F);
    impl<I: Iterator> IntoIterator for I { type Item = I::Item; type IntoIter = I; fn into_iter(self) -> I { self } }
    impl<B, I: Iterator, F: FnMut(I::Item) -> B> Iterator for Map<I, F> {
        type Item = B;
        fn next(&mut self) -> Option<B> { None }
    }
}

pub mod future {
    #[lang = "future_trait"] pub trait Future { #[lang = "future_output"] type Output; }
    pub trait IntoFuture {
        type Output;
        type IntoFuture: Future<Output = Self::Output>;
        #[lang = "into_future"] fn into_future(self) -> Self::IntoFuture;
    }
    impl<F: Future> IntoFuture for F { type Output = F::Output; type IntoFuture = F; fn into_future(self) -> F { self } }
}

pub mod slice {
    pub struct Iter<'a, T>(&'a [T]);
    impl<T> [T] {
        pub fn len(&self) -> usize { loop {} }
        pub fn iter(&self) -> Iter<'_, T> { Iter(self) }
    }
    impl<T> crate::ops::Index<usize> for [T] { type Output = T; fn index(&self, index: usize) -> &T { loop {} } }
    impl<'a, T> Iterator for Iter<'a, T> { type Item = &'a T; fn next(&mut self) -> Option<&'a T> { None } }
}

pub mod str {
    impl str {
        pub fn len(&self) -> usize { loop {} }
    }
}

mod num {
    macro_rules! integers {
        ($($integer:ident)*) => {$(
            impl $integer {
                pub const MAX: $integer = 0;
                pub fn count_ones(self) -> u32 { 0 }
            }
            impl Clone for $integer { fn clone(&self) -> Self { *self } }
            impl Copy for $integer {}
            impl crate::ops::Add for $integer { type Output = Self; fn add(self, other: Self) -> Self { self } }
        )*};
    }
    integers!(u8 u32 u64 usize i32 i64);
}
