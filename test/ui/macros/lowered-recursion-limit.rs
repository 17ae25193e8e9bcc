// `recursion_limit` sets how deep expansion may go.
#![recursion_limit = "4"]
#![allow(unused)]
macro_rules! shrink { () => {}; ($first:tt $($rest:tt)*) => { shrink!($($rest)*); }; }
macro_rules! dwindle { () => {}; ($first:tt $($rest:tt)*) => { dwindle!($($rest)*); }; }
//~^ ERROR recursion limit reached while expanding `dwindle!`
shrink!(a b c);
dwindle!(a b c d e f);
