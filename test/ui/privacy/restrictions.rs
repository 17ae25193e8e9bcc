// `pub(in path)` names an ancestor module.
#![allow(unused)]
pub mod other {}
pub enum Choice {}
pub mod outer {
    pub mod inner {
        pub(in crate::outer) struct Fine;
        pub(in super::super) struct Above;
        pub(in self) struct Here;
        pub(in crate::other) struct Sibling; //~ ERROR visibilities can only be restricted to ancestor modules [E0742]
        pub(in crate::gone) struct Missing; //~ ERROR cannot find `gone` in `crate` [E0433]
        pub(in crate::Choice) struct NotModule; //~ ERROR expected module, found enum `crate::Choice` [E0577]
        pub(in outer) struct Relative;
        //~^ ERROR relative paths are not supported in visibilities in 2018 edition or later
        pub struct Fields { pub(in crate::other) field: u8 }
        //~^ ERROR visibilities can only be restricted to ancestor modules [E0742]
        impl Fields { pub(in crate::other) fn method() {} }
        //~^ ERROR visibilities can only be restricted to ancestor modules [E0742]
    }
}
pub(super) struct TooHigh; //~ ERROR too many leading `super` keywords [E0433]
