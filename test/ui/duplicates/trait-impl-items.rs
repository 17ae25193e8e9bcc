// A trait's item is implemented once.
#![allow(unused)]
trait Purse { fn open(); type Clasp; const SIZE: u8; }
impl Purse for u8 {
    fn open() {}
    fn open() {} //~ ERROR duplicate definitions with name `open`: [E0201]
    type Clasp = u8;
    type Clasp = u8; //~ ERROR duplicate definitions with name `Clasp`: [E0201]
    const SIZE: u8 = 0;
    const SIZE: u8 = 0; //~ ERROR duplicate definitions with name `SIZE`: [E0201]
}
