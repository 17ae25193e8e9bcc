// A `no_std` crate's messages name types through `core` and `alloc`, even if it also has `std`.
#![no_std]
extern crate alloc;
extern crate std;
pub fn f() { core::slice::Iter::<u8>::nw(); }
//~^ ERROR no associated function or constant named `nw` found for struct `core::slice::Iter<'a, T>` in the current scope [E0599]
pub fn g() { alloc::vec::IntoIter::<u8>::nw(); }
//~^ ERROR no associated function or constant named `nw` found for struct `alloc::vec::IntoIter<T, A>` in the current scope [E0599]
