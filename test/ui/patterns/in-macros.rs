// Patterns that macros write or receive.
#![allow(unused)]
const LIMIT: u8 = 1;
static STATIC: u8 = 1;
macro_rules! bind { ($name:ident) => { let $name = 1; }; }
macro_rules! either { ($a:pat, $b:pat) => { match (1, 2) { $a | $b => {} } }; }
macro_rules! own { () => { (hidden, _) }; }
macro_rules! given { ($name:ident) => { ($name, _) }; }
fn f() {
    bind!(STATIC); //~ ERROR let bindings cannot shadow statics [E0530]
    either!((a, _), (_, b));
    //~^ ERROR variable `b` is not bound in all patterns [E0408]
    //~| ERROR variable `a` is not bound in all patterns [E0408]
    let own!() = (1, 2);
    let given!(shown) = (1, 2);
    let _ = (hidden, shown); //~ ERROR cannot find value `hidden` in this scope [E0425]
    let (given!(twice), given!(twice), own!(), own!()) = loop {};
    //~^ ERROR identifier `twice` is bound more than once in the same pattern [E0416]
    let _ = matches!(Some(1), Some(LIMIT) | Sone(_));
    //~^ ERROR cannot find tuple struct or tuple variant `Sone` in this scope [E0531]
}
