// Files that `include_str!` and `include_bytes!` cannot read.
#![allow(unused)]
const PRESENT: &str = include_str!("missing-text-files.rs");
const TEXT: &str = include_str!("absent.txt");
//~^ ERROR couldn't read `absent.txt`: No such file or directory (os error 2)
const BYTES: &[u8] = include_bytes!(concat!("absent", ".bin"));
//~^ ERROR couldn't read `absent.bin`: No such file or directory (os error 2)
fn f() { gone(); } //~ ERROR cannot find function `gone` in this scope [E0425]
