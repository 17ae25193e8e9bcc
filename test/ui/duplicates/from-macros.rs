// Items from macros clash too, and exported macros meet at the crate root.
#![allow(unused)]
macro_rules! define { ($name:ident) => { fn $name() {} }; } //~ ERROR the name `given` is defined multiple times [E0428]
define!(given);
define!(given);
fn written() {} //~ ERROR the name `written` is defined multiple times [E0428]
define!(written);
macro_rules! fixed { () => { struct Fixed; }; } //~ ERROR the name `Fixed` is defined multiple times [E0428]
fixed!();
fixed!();

mod a { #[macro_export] macro_rules! shared { () => {}; } }
mod b { #[macro_export] macro_rules! shared { () => {}; } }
//~^ ERROR the name `shared` is defined multiple times [E0428]
#[macro_export]
macro_rules! rooted { () => {}; }
use rooted; //~ ERROR the name `rooted` is defined multiple times [E0255]
