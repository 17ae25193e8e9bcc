// Privacy goes by modules, not by blocks.
#![allow(unused)]
mod outer {
    fn private() {}
    fn f() {
        mod local {
            fn hidden() {}
            pub(super) fn shared() { super::private() }
            pub(in crate::outer) struct Restricted;
            pub(self) struct Own;
        }
        local::shared();
        local::hidden(); //~ ERROR function `hidden` is private [E0603]
        let _ = (local::Restricted, local::Own); //~ ERROR unit struct `Own` is private [E0603]
        use local::*;
        shared();
        hidden(); //~ ERROR cannot find function `hidden` in this scope [E0425]
    }
}
