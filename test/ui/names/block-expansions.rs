// Items that a macro makes in a block are in scope in all of it.
#![allow(unused)]
macro_rules! item { ($name:ident) => { fn $name() {} }; }
macro_rules! nested { ($name:ident) => { item!($name); }; }
macro_rules! import { () => { use std::mem::*; }; }
macro_rules! block { ($name:ident) => {{ item!($name); $name() }}; }
macro_rules! module { ($name:ident) => { mod $name { pub fn inside() { super::outer() } item!(private); } }; }
fn outer() {
    early();
    drop(swap::<u8>);
    nested!(early);
    import!();
    block!(enclosed);
    enclosed(); //~ ERROR cannot find function `enclosed` in this scope [E0425]
    module!(made);
    made::inside();
    made::private(); //~ ERROR function `private` is private [E0603]
    fn inner() { early() }
    const _: () = { item!(in_constant); };
    in_constant(); //~ ERROR cannot find function `in_constant` in this scope [E0425]
    let _: [u8; { item!(in_length); let _ = in_length; 1 }];
    let _ = || { nested!(in_closure); in_closure() };
}
fn tail() { item!(last); nested! { braced } last(); braced() }
