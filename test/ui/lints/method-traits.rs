// Every way of needing a trait in scope.
//@ check-pass
mod traits {
    pub trait Act { fn act(&self) {} fn make() {} const LEVEL: u8 = 0; type Out; }
    impl Act for u8 { type Out = u8; }
}
mod in_macro { use crate::traits::Act; macro_rules! run { ($e:expr) => { $e.act() }; } pub fn f() { run!(1u8) } }
mod in_closure { use crate::traits::Act; pub fn f() { let _ = || 1u8.act(); } }
mod qualified { use crate::traits::Act; pub fn f() { <u8>::make() } }
mod as_value { use crate::traits::Act; pub fn f() { let _ = u8::make; } }
mod in_pattern { use crate::traits::Act; pub fn f(n: u8) { if let u8::LEVEL = n {} } }
mod in_length { use crate::traits::Act; pub type Bytes = [u8; u8::LEVEL as usize]; }
mod in_format { use crate::traits::Act; pub fn f() { println!("{:?}", 1u8.act()); } }
mod in_nested_item { use crate::traits::Act; pub fn f() { fn g() { 1u8.act() } } }
mod in_block { pub fn f() { use crate::traits::Act; { 1u8.act() } } }
mod through_self { use crate::traits::Act; struct Own; trait Other { fn f(); } impl Other for u8 { fn f() { Self::make() } } }
mod operators { use std::ops::Add; pub fn f() -> u8 { 1 + 1 } } //~ WARN unused import: `std::ops::Add` [unused_imports]
