// `no_implicit_prelude` removes the std and extern preludes, in nested modules too.
#![allow(unused)]
#[no_implicit_prelude]
mod bare {
    use ::std::vec::Vec;
    use std::mem; //~ ERROR unresolved import `std` [E0432]
    fn f(_: u8, _: Vec<u8>, _: Option<u8>) { //~ ERROR cannot find type `Option` in this scope [E0425]
        drop(1); //~ ERROR cannot find function `drop` in this scope [E0425]
        assert!(true);
        ::std::println!();
    }
    #[derive(Clone)]
    struct Copied;
    mod nested { fn g(_: String) { let _ = vec![1]; } }
    //~^ ERROR cannot find type `String` in this scope [E0425]
    //~| ERROR cannot find macro `vec` in this scope
}
