// `expect` silences a lint.
//@ check-pass
#[expect(unused_imports)]
use std::mem::swap;
#[expect(unused)]
macro_rules! idle { () => {}; }
#[expect(dead_code)]
fn never_called() {}
