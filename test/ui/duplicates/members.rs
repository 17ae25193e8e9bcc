// Variants, trait items and block items clash as a module's items do.
#![allow(unused)]
enum Coin { Heads, Tails(u8), Heads, Tails { value: u8 } }
//~^ ERROR the name `Heads` is defined multiple times [E0428]
//~| ERROR the name `Tails` is defined multiple times [E0428]
trait Purse {
    fn open();
    fn open(); //~ ERROR the name `open` is defined multiple times [E0428]
    type Clasp;
    type Clasp; //~ ERROR the name `Clasp` is defined multiple times [E0428]
    const SIZE: u8;
    fn SIZE(); //~ ERROR the name `SIZE` is defined multiple times [E0428]
}
fn body() {
    struct Local;
    struct Local; //~ ERROR the name `Local` is defined multiple times [E0428]
    { struct Local; }
}
