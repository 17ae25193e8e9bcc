// Items assembled from fragments, as libraries write them.
//@ check-pass
#![allow(unused)]
macro_rules! wrapper {
    ($(#[$m:meta])* $v:vis struct $name:ident $(<$($g:ident $(: $bound:path)?),*>)? ($($fv:vis $t:ty),*);) => {
        $(#[$m])* $v struct $name $(<$($g $(: $bound)?),*>)? ($($fv $t),*);
        impl $(<$($g $(: $bound)?),*>)? $name $(<$($g),*>)? { $v const NAME: &'static str = stringify!($name); }
    };
}
mod place {
    wrapper! { #[derive(Clone)] pub struct Pair<A: Clone, B>(pub A, pub(crate) B); }
    wrapper! { pub(super) struct Plain(pub (u8, u8)); }
}
macro_rules! implement { ($skill:path, $t:ty, $other:ty) => { impl $skill for $t {} impl $other for place::Plain {} }; }
trait Skill<T> {}
implement!(Skill<u8>, &'static [u8], Skill<u16>);
macro_rules! derive { ($($d:path),*; $($m:meta),*; $($i:ident),*) => { #[derive($($d),*)] #[derive($($m),*)] #[derive($($i),*)] struct Derived; }; }
derive!(core::clone::Clone; Debug, std::hash::Hash; Default);
macro_rules! foreign { ($abi:literal, $($item:item)*) => { extern $abi { $($item)* } extern $abi fn defined() {} type Pointer = extern $abi fn(); }; }
foreign!("C", fn declared(););
macro_rules! members { ($($item:item)*) => { impl Derived { $($item)* } trait WithMembers { $($item)* } }; }
members!(fn method(&self) {} const LIMIT: u8 = 0;);
macro_rules! variants { ($($name:ident $(($($t:ty),*))? $({$($f:tt)*})? $(= $d:expr)?),*) => { #[repr(u8)] enum Made { $($name $(($($t),*))? $({$($f)*})? $(= $d)?),* } }; }
variants!(A = 1, B(u8), C { c: u8 });
macro_rules! generic { ($n:expr, $l:literal, $b:block, $t:ty) => { type Sizes = (Sized<$n>, Sized<$l>, Sized<$b>, Sized<$t>); }; }
struct Sized<const N: usize>;
const FOUR: usize = 4;
generic!(FOUR, 1, { FOUR }, FOUR);
macro_rules! module { ($name:ident, $file:literal, $docs:expr) => { #[doc = $docs] #[path = $file] mod $name; }; }
module!(loaded, "auxiliary/included.rs", concat!("a", "b"));
macro_rules! call { ($m:path, $i:ident) => { $m!(); $i!(); }; }
fn f() { call!(std::println, println); let _ = (place::Pair(1, 2), place::Plain((1, 2)), declared, defined, Made::B); }
