// In 2015 a restriction's path starts at the crate root.
//@ edition: 2015
#![allow(unused)]
pub mod outer {
    pub mod inner {
        pub(in outer) struct Fine;
        pub(in ::outer::inner) struct Global;
        pub(in inner) struct Relative; //~ ERROR cannot find `inner` in the crate root [E0433]
    }
    fn f() { let _ = inner::Fine; let _ = inner::Global; } //~ ERROR unit struct `Global` is private [E0603]
}
