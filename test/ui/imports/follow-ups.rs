// Uses of a failed import are not reported again; other names still are.
#![allow(unused)]
use crate::gone::{Kite, fly, Wind, flap, Lift, sky, Paint}; //~ ERROR unresolved import `crate::gone` [E0432]

struct Flyer(Kite);
impl Wind for Flyer { fn blow(&self) {} type Gust = u8; }
fn go<T: Wind>(kite: Kite) -> sky::Cloud {
    fly();
    flap!(anything at all);
    let Kite { string } = Kite { string: 1 };
    let Lift(up) = Kite::new();
    match up { Lift => {} sky::Sun => {} }
    sky::high::above();
    unrelated() //~ ERROR cannot find function `unrelated` in this scope [E0425]
}
mod downstream {
    use super::Kite;
    use super::sky::Cloud;
    use super::sky::high::Bird;
    fn take(_: Kite, _: Cloud, _: Bird) {}
}
mod through_glob {
    use super::*;
    fn take(_: Kite) { fly() }
}
