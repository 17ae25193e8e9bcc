// `compile_error!` reports its text at the call.
#![allow(unused)]
compile_error!("plain text"); //~ ERROR plain text
compile_error!(concat!("joined ", 1, " ", stringify!(a + b))); //~ ERROR joined 1 a + b
compile_error! { r"raw \n" } //~ ERROR raw \n
#[cfg(any())]
compile_error!("never");
macro_rules! refuse { ($name:ident) => { compile_error!(concat!("no ", stringify!($name))) }; } //~ ERROR no thanks
fn f() { refuse!(thanks); let _ = compile_error!("in \"quotes\"",); } //~ ERROR in "quotes"
