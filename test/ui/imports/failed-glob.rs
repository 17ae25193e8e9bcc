// After a glob has failed, any name could have come from it.
#![allow(unused)]
mod a {
    use crate::gone::*; //~ ERROR unresolved import `crate::gone` [E0432]
    fn f(_: Anything) { anything(); }
}
mod b {
    fn f(_: Elsewhere) { elsewhere(); Other::new(); }
}
