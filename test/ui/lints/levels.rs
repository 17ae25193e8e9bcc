// The nearest level wins, and a later attribute beats an earlier one.
#![deny(unused_imports)]
use std::mem::swap; //~ ERROR unused import: `std::mem::swap` [unused_imports]
#[allow(unused_imports)]
use std::mem::take;
#[warn(unused_imports)]
mod warned {
    use std::mem::swap; //~ WARN unused import: `std::mem::swap` [unused_imports]
    #[allow(unused)]
    mod allowed {
        use std::mem::swap;
        #[deny(unused_macros, unused_imports, reason = "kept tidy")]
        use std::mem::take; //~ ERROR unused import: `std::mem::take` [unused_imports]
    }
}
#[allow(unused_imports)]
#[warn(unused_imports)]
use std::mem::replace; //~ WARN unused import: `std::mem::replace` [unused_imports]
#[cfg_attr(all(), allow(unused_imports))]
use std::mem::forget;
#[allow(clippy::unused_imports, dead_code)]
use std::mem::size_of; //~ ERROR unused import: `std::mem::size_of` [unused_imports]
pub struct Thing;
#[allow(unused_imports)]
impl Thing { pub fn method() { use std::mem::swap; } }
pub fn body(n: u8) {
    #[allow(unused_imports)]
    { use std::mem::swap; }
    #[allow(unused_imports)]
    let _ = { use std::mem::swap; };
    match n { #[allow(unused_imports)] 0 => { use std::mem::swap; } _ => { use std::mem::swap; } }
    //~^ ERROR unused import: `std::mem::swap` [unused_imports]
}
pub fn inner_attribute() { #![allow(unused_imports)] use std::mem::swap; }
pub enum Numbers { #[allow(unused_imports)] One = { use std::mem::swap; 1 } }
