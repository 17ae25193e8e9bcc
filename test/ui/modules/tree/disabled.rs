#![cfg(any())]
pub fn never() { nothing() }
