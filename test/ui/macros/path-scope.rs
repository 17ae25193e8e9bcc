// Exported and imported macros are found by path, in any order.
#![allow(unused)]
crate::exported!(Early);
exported!(AtRoot);
mod user {
    use crate::exported;
    use crate::shared::*;
    exported!(Imported);
    by_glob!();
    super::shared::by_glob!();
}
mod unimported { exported!(Nothing); } //~ ERROR cannot find macro `exported` in this scope
mod definer {
    #[macro_export]
    macro_rules! exported { ($name:ident) => { pub struct $name; }; }
}
definer::exported!(Wrong); //~ ERROR cannot find `exported` in `definer` [E0433]
mod shared {
    macro_rules! original { () => {}; }
    pub(crate) use original as by_glob;
    use self::original as through_self; //~ ERROR unresolved import `self::original` [E0432]
}
fn body() {
    #[macro_export]
    macro_rules! from_body { () => {}; }
}
crate::from_body!();
fn f(_: Early, _: AtRoot, _: user::Imported) {}
