// `#[macro_use(...)]` imports only what it names, and only at the root.
//@ aux-build: tools.rs
#![allow(unused)]
#[macro_use(bang, thud)] //~ ERROR imported macro not found [E0469]
extern crate tools;

mod inner {
    #[macro_use]
    extern crate core; //~ ERROR an `extern crate` loading macros must be at the crate root [E0468]
}
fn f() {
    bang!();
    tap!(); //~ ERROR cannot find macro `tap` in this scope
}
