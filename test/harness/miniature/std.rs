//! A miniature `std` for fixtures: all of the miniature `core`, and the commonest owning types.
#![no_std]

pub use core::{cell, clone, cmp, convert, default, fmt, future, iter, marker, mem, ops, option, result, slice, str};
pub use core::{assert, cfg, compile_error, concat, env, format_args, include, line, matches, panic, stringify};

pub mod prelude {
    pub mod v1 {
        pub use core::prelude::v1::*;
        pub use crate::boxed::Box;
        pub use crate::string::String;
        pub use crate::vec::Vec;
        pub use self::macros::{println, vec};
        // Through a glob, so that the prelude gets the macro `vec` without the module of that name.
        mod macros {
            mod vec {}
            pub use crate::*;
        }
    }
    pub mod rust_2015 { pub use super::v1::*; }
    pub mod rust_2018 { pub use super::v1::*; }
    pub mod rust_2021 { pub use super::v1::*; }
    pub mod rust_2024 { pub use super::v1::*; pub use core::future::{Future, IntoFuture}; }
}

#[macro_export]
macro_rules! println {
    () => {};
    ($($argument:tt)+) => { $crate::mem::drop($crate::format_args!($($argument)+)) };
}

#[macro_export]
macro_rules! vec {
    ($($element:expr),* $(,)?) => { $crate::vec::Vec::from_array([$($element),*]) };
}

pub mod boxed {
    #[lang = "owned_box"]
    pub struct Box<T: ?Sized>(*mut T);
    impl<T> Box<T> {
        pub fn new(value: T) -> Self { loop {} }
    }
    impl<T: ?Sized> crate::ops::Deref for Box<T> { type Target = T; fn deref(&self) -> &T { loop {} } }
}

pub mod vec {
    /// A growable list.
    pub struct Vec<T>(*mut T);
    impl<T> Vec<T> {
        pub fn new() -> Self { loop {} }
        pub fn from_array<const N: usize>(elements: [T; N]) -> Self { loop {} }
        /// Adds an element at the end.
        pub fn push(&mut self, value: T) {}
    }
    impl<T> crate::ops::Deref for Vec<T> { type Target = [T]; fn deref(&self) -> &[T] { loop {} } }
    impl<T> crate::ops::Index<usize> for Vec<T> { type Output = T; fn index(&self, index: usize) -> &T { loop {} } }
    impl<T> FromIterator<T> for Vec<T> { fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self { loop {} } }
}

pub mod string {
    pub struct String(crate::vec::Vec<u8>);
    impl String {
        pub fn new() -> Self { loop {} }
        pub fn push_str(&mut self, text: &str) {}
    }
    impl crate::ops::Deref for String { type Target = str; fn deref(&self) -> &str { loop {} } }
}

pub mod collections {
    pub use self::hash::HashMap;
    mod hash {
        pub struct HashMap<K, V>(K, V);
    }
}
