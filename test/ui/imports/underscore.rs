// `as _` brings a trait into scope without a name, also through globs.
#![allow(unused)]
mod prelude {
    pub use std::fmt::Write as _;
    pub use std::io::Read as _;
}
use prelude::*;
const _: () = ();
const _: () = ();
fn f(text: &mut String) {
    let _ = text.write_str("");
    let _: &dyn Write; //~ ERROR cannot find trait `Write` in this scope [E0405]
}
