// Macros that choose between modules and macros, as `cfg_if!` does.
//@ check-pass
#![allow(unused)]
#![cfg_attr(not(any()), no_std)]
#[cfg_attr(all(), macro_use)]
extern crate std as platform;
macro_rules! choose {
    (if $condition:meta { $($yes:tt)* } else { $($no:tt)* }) => {
        #[cfg($condition)] choose! { @same $($yes)* }
        #[cfg(not($condition))] choose! { @same $($no)* }
    };
    (@same $($token:tt)*) => { $($token)* };
}
choose! {
    if any() { mod backend { gone!(); } } else {
        choose! {
            if all() {
                #[macro_use]
                mod backend {
                    macro_rules! open { ($name:ident) => { pub fn $name() {} }; }
                    #[path = "../auxiliary/included.rs"]
                    #[cfg(any())]
                    pub mod file;
                    open!(first);
                }
                pub use backend::*;
            } else { compile_error!("no backend"); }
        }
    }
}
open!(second);
mod user { open!(third); fn f() { crate::first(); println!(); } }
struct Thing;
impl Thing { choose! { if all() { fn method() {} } else { fn method() { gone() } } } }
fn body() -> u8 {
    choose! { if all() { let chosen = 1; } else { let chosen = gone; } }
    choose! { if any() { gone } else { chosen } }
}
