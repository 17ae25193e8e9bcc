//@ edition: 2015
#[macro_export]
macro_rules! old_names { () => { pub fn async() { let (dyn, await, try) = (1, 2, 3); } }; }
#[macro_export]
macro_rules! old_import { () => { use at_root::Thing; use std::mem; }; }
#[macro_export]
macro_rules! old_global { () => { (::at_root::Thing, ::std::mem::size_of::<u8>()) }; }
#[macro_export]
macro_rules! old_pattern { ($first:pat | $second:pat) => {}; }
#[macro_export]
macro_rules! old_panic { () => { panic!("{not_captured}") }; }
#[macro_export]
macro_rules! old_trait { () => { trait Anonymous { fn method(u8, Vec<u8>); } }; }
