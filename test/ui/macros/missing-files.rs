// A file that cannot be included.
#![allow(unused)]
include!("absent.rs"); //~ ERROR couldn't read `absent.rs`: No such file or directory (os error 2)
// Unlike a missing text, it ends the compilation.
mod other { fn f() { gone(); } }
