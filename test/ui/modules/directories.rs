// Where module files are looked for; an inner `cfg` removes the module.
#![allow(unused)]
mod tree;
#[path = "tree"]
mod renamed { pub mod leaf; }
#[cfg(any())]
mod never_read;
fn f() {
    tree::branch::twig::twig();
    tree::branch::beside::leaf();
    tree::branch::inline::within::bud();
    tree::chosen::leaf();
    renamed::leaf::leaf();
    tree::disabled::never(); //~ ERROR cannot find `disabled` in `tree` [E0433]
}
//~? ERROR cannot find function `wither` in this scope [E0425]
