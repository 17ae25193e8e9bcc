//@ rustc-env: RUSTC_BOOTSTRAP=1
#![feature(decl_macro)]
mod private {
    use std::collections::BTreeMap;
    fn secret() -> u8 { 1 }
    pub macro reveal() { (secret(), super::at_root(), crate::at_root(), BTreeMap::<u8, u8>::new()) }
    pub macro nested() { reveal!() }
}
fn at_root() {}
pub use private::{nested, reveal};
pub macro define($name:ident) { fn helper() { at_root() } pub fn $name() { helper() } }
