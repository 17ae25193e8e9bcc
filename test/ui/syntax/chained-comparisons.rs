// Comparisons do not chain, which is what a missing turbofish looks like.
#![allow(unused)]
fn turbofish() { let _ = Vec<u8>::new(); }
//~^ ERROR comparison operators cannot be chained
//~| ERROR comparison operators cannot be chained
fn equal(n: bool) -> bool { true == n != false }
//~^ ERROR comparison operators cannot be chained
//~| ERROR comparison operators cannot be chained
fn fine(n: u8) -> bool { (0 < n) == (n <= 9) && n << 1 < 3 || n > 1 }
