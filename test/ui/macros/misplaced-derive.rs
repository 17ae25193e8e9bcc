// Only structs, enums and unions take `derive`.
#![allow(unused)]
#[derive(Clone)] //~ ERROR `derive` may only be applied to `struct`s, `enum`s and `union`s [E0774]
fn function() {}
#[derive(Clone)] //~ ERROR `derive` may only be applied to `struct`s, `enum`s and `union`s [E0774]
type Alias = u8;
