// A tuple struct's constructor is as private as its most private field.
#![allow(unused)]
mod mint {
    pub struct Coin(u8);
    pub struct Note(pub u8, pub(self) u8);
    pub struct Token(pub u8, pub(crate) u8);
}
fn by_path(coin: mint::Coin) {
    let _ = mint::Coin(1); //~ ERROR tuple struct constructor `Coin` is private [E0603]
    let _ = mint::Note; //~ ERROR tuple struct constructor `Note` is private [E0603]
    let _ = mint::Token(1, 2);
    let mint::Coin(_) = coin; //~ ERROR tuple struct constructor `Coin` is private [E0603]
}
mod imported {
    use crate::mint::Coin;
    fn f(coin: Coin) {
        let _ = Coin(1); //~ ERROR cannot initialize a tuple struct which contains private fields [E0423]
        let Coin(_) = coin; //~ ERROR cannot match against a tuple struct which contains private fields [E0532]
        let _ = Coin; //~ ERROR expected value, found struct `Coin` [E0423]
    }
}
mod globbed {
    use crate::mint::*;
    fn f() { let _ = Note(1, 2); } //~ ERROR cannot initialize a tuple struct which contains private fields [E0423]
}
