// A type is printed with its path if it has a namesake, even an unstable one.
use std::sync::{Arc, Mutex};
pub fn f() { Mutex::nw(1); }
//~^ ERROR no associated function or constant named `nw` found for struct `std::sync::Mutex<T>` in the current scope [E0599]
pub fn g() { Arc::nw(1); }
//~^ ERROR no associated function or constant named `nw` found for struct `Arc<_, _>` in the current scope [E0599]
// The path starts at the first module without a namesake.
pub mod outer { pub mod unique { pub enum Entry { A } } pub mod io { pub enum Error { A } } }
pub fn h() { outer::unique::Entry::B; }
//~^ ERROR found for enum `unique::Entry` in the current scope [E0599]
pub fn i() { outer::io::Error::B; }
//~^ ERROR found for enum `outer::io::Error` in the current scope [E0599]
