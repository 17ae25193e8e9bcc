// A `macro` item resolves names where it is defined, and hides the items that it makes.
//@ rustc-env: RUSTC_BOOTSTRAP=1
#![feature(decl_macro)]
#![allow(unused)]
mod home {
    use std::collections::HashMap;
    fn private() {}
    struct Private(u8);
    mod closed { pub fn open() {} }
    pub macro calls() {{ private(); self::private(); closed::open(); Private(1); HashMap::<u8, u8>::new(); }}
    pub macro wants_callers() { callers() } //~ ERROR cannot find function `callers` in this scope [E0425]
    pub macro defines($given:ident) { fn own() {} struct Own; fn $given() { own() } }
    pub macro rules { (one) => { 1 }, (two) => { 2 } }
    pub macro generic($given:ident) { fn generic<T, $given>(_: T, _: $given) {} }
    macro unshared() {}
}
fn callers() {}
home::defines!(first);
home::defines!(second);
home::generic!(T);
fn f() {
    home::calls!();
    home::wants_callers!();
    first();
    own(); //~ ERROR cannot find function `own` in this scope [E0425]
    let _ = Own; //~ ERROR cannot find value `Own` in this scope [E0425]
    let _ = home::rules!(two);
    home::unshared!(); //~ ERROR macro `unshared` is private [E0603]
    defined_later!();
    calls!(); //~ ERROR cannot find macro `calls` in this scope
}
macro defined_later() {}
macro twice() {}
macro twice() {} //~ ERROR the name `twice` is defined multiple times [E0428]
