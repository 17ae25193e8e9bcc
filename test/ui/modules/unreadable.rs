// A `#[path]` to no file stops the compiler at once.
#![allow(unused)]
#[path = "tree/absent.rs"]
mod absent; //~ ERROR couldn't read `tree/absent.rs`: No such file or directory (os error 2)
fn f() { absent::anything(); gone(); }
