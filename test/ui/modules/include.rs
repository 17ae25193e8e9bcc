// Included text is resolved where it is included.
#![allow(unused)]
include!("tree/leaf.rs");
mod joined { include!(concat!("tree/", "leaf", ".rs")); }
const TEXT: &str = include_str!("tree/leaf.rs");
fn f(given: u8) -> u8 {
    leaf();
    joined::leaf();
    joined::stem(); //~ ERROR cannot find function `stem` in module `joined` [E0425]
    include!("tree/expression.rs")
}
