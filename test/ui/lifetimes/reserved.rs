// `'static` and `'_` cannot be declared.
#![allow(unused)]
fn a<'static>() {} //~ ERROR invalid lifetime parameter name: `'static` [E0262]
fn b<'_>() {} //~ ERROR `'_` cannot be used here [E0637]
