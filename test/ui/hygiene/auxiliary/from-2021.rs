#[macro_export]
macro_rules! new_import { () => { use near::Thing; use core::mem; }; }
#[macro_export]
macro_rules! new_syntax { () => { async fn later(_: &dyn Send) { async {}.await; let _ = c"text"; } }; }
#[macro_export]
macro_rules! new_global { () => { ::core::mem::size_of::<u8>() }; }
#[macro_export]
macro_rules! new_pattern { ($whole:pat) => {}; }
