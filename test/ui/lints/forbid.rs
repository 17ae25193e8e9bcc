// `forbid` cannot be lowered.
#![forbid(unused_imports)]
#[allow(unused_imports)] //~ ERROR allow(unused_imports) incompatible with previous forbid [E0453]
use std::mem::swap; //~ ERROR unused import: `std::mem::swap` [unused_imports]
#[deny(unused_imports)]
use std::mem::take; //~ ERROR unused import: `std::mem::take` [unused_imports]
