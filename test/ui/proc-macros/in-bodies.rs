// Attribute macros on items in bodies and on modules keep scopes as they are.
//@ proc-macro: macros.rs
#![allow(unused)]
use macros::{keep, same};
#[keep]
fn outer(given: u8) {
    let local = given;
    #[keep]
    macro_rules! reads { () => { local }; }
    let _ = reads!();
    #[keep]
    fn inner() -> u8 { local } //~ ERROR can't capture dynamic environment in a fn item [E0434]
    #[keep]
    use std::mem::swap;
    'outer: loop { same!(break 'outer); same!(break 'inner); } //~ ERROR use of undeclared label `'inner` [E0426]
    println!("{local} {gone}"); //~ ERROR cannot find value `gone` in this scope [E0425]
    let _ = (swap::<u8>, r#fn, "é", ((1,),).0.0); //~ ERROR cannot find value `r#fn` in this scope [E0425]
}
#[keep]
#[macro_use]
mod shared { macro_rules! from_module { () => {}; } }
from_module!();
macro_rules! with_fragments { ($t:ty, $e:expr, $l:lifetime) => { #[keep] fn made<$l>(own: &$l $t) -> u8 { let _ = (own, $crate::outer); $e } }; }
with_fragments!(Gone, own, 'a);
//~^ ERROR cannot find type `Gone` in this scope [E0425]
//~| ERROR cannot find value `own` in this scope [E0425]
