pub fn public() {}
fn private() {}
pub mod nested {
    pub struct Thing;
}
#[macro_export]
macro_rules! call_public { () => { $crate::public() }; }
#[macro_export]
macro_rules! call_private { () => { $crate::private() }; }
#[macro_export]
macro_rules! call_gone { () => { $crate::gone() }; }
#[macro_export]
macro_rules! call_unqualified { () => { public() }; }
#[macro_export]
macro_rules! call_callers { () => { crate::callers() }; }
#[macro_export]
macro_rules! import { () => { use $crate::nested::{self, Thing}; }; }
#[macro_export]
macro_rules! helper { () => {}; }
#[macro_export]
macro_rules! qualified_helper { () => { $crate::helper!() }; }
#[macro_export(local_inner_macros)]
macro_rules! inner_helper { () => { helper!() }; }
#[macro_export]
macro_rules! bare_helper { () => { helper!() }; }
#[macro_export]
macro_rules! define { ($name:ident) => { macro_rules! $name { () => { $crate::public() }; } }; }
