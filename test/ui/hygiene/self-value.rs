// `self` is a local, so a macro must be handed it.
#![allow(unused)]
struct Thing(u8);
macro_rules! field { () => { self.0 }; } //~ ERROR expected value, found module `self` [E0424]
macro_rules! field_of { ($this:ident) => { $this.0 }; }
macro_rules! method { ($body:expr) => { fn made(&self) -> u8 { $body } }; }
macro_rules! whole { () => { fn whole(&self) -> Self { Self(self.0) } }; }
impl Thing {
    fn a(&self) -> u8 { field!() }
    fn b(&self) -> u8 { field_of!(self) }
    method!(self.0); //~ ERROR expected value, found module `self` [E0424]
    whole!();
}
