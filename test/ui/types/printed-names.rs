// A type is printed with its path if it has a namesake, even an unstable one.
use std::sync::{Arc, Mutex};
pub fn f() { Mutex::nw(1); }
//~^ ERROR no associated function or constant named `nw` found for struct `std::sync::Mutex<T>` in the current scope [E0599]
pub fn g() { Arc::nw(1); }
//~^ ERROR no associated function or constant named `nw` found for struct `Arc<_, _>` in the current scope [E0599]
