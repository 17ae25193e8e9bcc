// Items and imports in a block are visible in all of it, but not to its modules or by path.
#![allow(unused)]
fn outer() {
    before();
    fn before() { sibling() }
    fn sibling() {}
    { use std::mem::swap; struct Inner; }
    let _ = swap; //~ ERROR cannot find value `swap` in this scope [E0425]
    let _ = Inner; //~ ERROR cannot find value `Inner` in this scope [E0425]
    mod nested {
        use super::outer;
        use super::sibling; //~ ERROR unresolved import `super::sibling` [E0432]
        fn f() { before() } //~ ERROR cannot find function `before` in this scope [E0425]
    }
    use self::before as again; //~ ERROR unresolved import `self::before` [E0432]
    self::sibling(); //~ ERROR cannot find function `sibling` in module `self` [E0425]
}
