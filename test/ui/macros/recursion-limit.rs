// Expansion stops at the recursion limit.
#![allow(unused)]
macro_rules! forever { () => { forever!(); }; } //~ ERROR recursion limit reached while expanding `forever!`
forever!();
