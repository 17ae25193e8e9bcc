// Another crate's private items are known by name; its private imports are not.
//@ aux-crate: vault=vault.rs
#![allow(unused)]
use vault::Surfaced;
use vault::private; //~ ERROR function `private` is private [E0603]
use vault::internal; //~ ERROR function `internal` is private [E0603]
use vault::inner::Deep; //~ ERROR module `inner` is private [E0603]
mod a { use vault::swap; } //~ ERROR function `swap` is private [E0603]
mod b { use vault::Deep; } //~ ERROR struct `Deep` is private [E0603]
mod c { use vault::kernel; } //~ ERROR crate `kernel` is private [E0603]
mod d { use vault::unexported; } //~ ERROR macro `unexported` is private [E0603]
mod e { use std::sys; } //~ ERROR module `sys` is private [E0603]
fn f(event: vault::Event) {
    let _ = vault::Open(1);
    let _ = vault::Sealed(1); //~ ERROR tuple struct constructor `Sealed` is private [E0603]
    let _ = vault::Growing(1); //~ ERROR tuple struct constructor `Growing` is private [E0603]
    let _ = vault::GrowingUnit; //~ ERROR unit struct `GrowingUnit` is private [E0603]
    let _ = vault::Event::Tuple(1); //~ ERROR tuple variant `Tuple` is private [E0603]
    let _ = vault::Event::Unit; //~ ERROR unit variant `Unit` is private [E0603]
    vault::swap(&mut 1, &mut 2);
    //~^ ERROR function `swap` is private [E0603]
}
mod imported {
    use vault::{Growing, GrowingUnit, Sealed};
    fn f() {
        let _ = Sealed(1); //~ ERROR cannot initialize a tuple struct which contains private fields [E0423]
        let _ = Growing(1); //~ ERROR cannot initialize a tuple struct which contains private fields [E0423]
        let _ = GrowingUnit; //~ ERROR expected value, found struct `GrowingUnit` [E0423]
        let _ = Box(1); //~ ERROR cannot initialize a tuple struct which contains private fields [E0423]
    }
}
