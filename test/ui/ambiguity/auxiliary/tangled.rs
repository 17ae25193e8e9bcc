mod a { pub fn call() {} pub struct Same; }
mod b { pub fn call() {} pub use crate::a::Same; }
pub use a::*;
pub use b::*;
#[macro_export]
macro_rules! vec { () => {}; }
#[macro_export]
macro_rules! panic { () => {}; }
