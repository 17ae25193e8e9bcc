// `extern crate` at the root adds to the extern prelude; elsewhere it is only an item.
//@ aux-build: tools.rs
#![allow(unused)]
extern crate tools as kit;
extern crate self as this;
extern crate alloc;
extern crate core as _;
pub struct Here;

mod a {
    use kit::Hammer;
    use ::kit::strike;
    use this::Here;
    use alloc::vec::Vec;
    use tools::Hammer as Mallet; //~ ERROR unresolved import `tools` [E0432]
}
mod b {
    extern crate tools as local;
    use local::Hammer;
    mod c { use local::Hammer; } //~ ERROR unresolved import `local` [E0432]
}
fn body() {
    extern crate tools;
    tools::strike();
}
