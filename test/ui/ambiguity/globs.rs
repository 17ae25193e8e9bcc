// Two globs are ambiguous where the name is used, unless they agree or an item shadows them.
#![allow(unused)]
mod a { pub struct Same; pub struct Both {} pub fn call() {} pub mod place { pub struct In; } pub const K: u8 = 0; }
mod b { pub use crate::a::Same; pub struct Both {} pub fn call() {} pub mod place { pub struct In; } pub const K: u8 = 1; }

mod user {
    use crate::a::*;
    use crate::b::*;
    fn f(_: Same, _: Both) { //~ ERROR `Both` is ambiguous [E0659]
        call(); //~ ERROR `call` is ambiguous [E0659]
        call(); //~ ERROR `call` is ambiguous [E0659]
        let _ = place::In; //~ ERROR `place` is ambiguous [E0659]
        match 1 { K => {} _ => {} } //~ ERROR `K` is ambiguous [E0659]
    }
    use self::call as imported; //~ ERROR `call` is ambiguous [E0659]
    use place::In; //~ ERROR `place` is ambiguous [E0659]
}
mod shadowed {
    use crate::a::*;
    use crate::b::*;
    use crate::a::call;
    struct Both;
    fn f(_: Both) { call() }
}
mod in_blocks {
    use crate::a::*;
    fn f() { use crate::b::*; call() }
}
