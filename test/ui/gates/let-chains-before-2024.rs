// Let chains need edition 2024.
#![allow(unused)]
fn f(option: Option<u8>) {
    if let Some(n) = option && n > 0 {} //~ ERROR let chains are only allowed in Rust 2024 or later
}
