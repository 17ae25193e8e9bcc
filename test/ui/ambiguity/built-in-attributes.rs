// A macro may be named like a built-in attribute, but cannot then be imported.
#![allow(unused)]
macro_rules! cold { () => {}; }
#[cold]
fn g() { cold!(); }

macro_rules! warn { () => {}; }
pub(crate) use warn; //~ ERROR `warn` is ambiguous [E0659]
