// `$crate` is the crate that wrote the token; all other item names resolve at the call.
//@ aux-crate: renamed=exporter.rs
#![allow(unused)]
fn callers() {}
renamed::import!();
renamed::define!(defined);
macro_rules! own { ($name:ident) => { $crate::$name() }; }
fn f(_: Thing, _: nested::Thing) {
    renamed::call_public!();
    renamed::call_private!(); //~ ERROR function `private` is private [E0603]
    renamed::call_gone!(); //~ ERROR cannot find function `gone` in crate `$crate` [E0425]
    renamed::call_unqualified!(); //~ ERROR cannot find function `public` in this scope [E0425]
    renamed::call_callers!();
    renamed::qualified_helper!();
    renamed::inner_helper!();
    renamed::bare_helper!(); //~ ERROR cannot find macro `helper` in this scope
    defined!();
    own!(callers);
    own!(absent); //~ ERROR cannot find function `absent` in module `$crate` [E0425]
}
