// Names in the arguments of std's macros are reported where they are written.
#![allow(unused)]
use std::fmt::Write;
thread_local! { static COUNT: Counter = make(); }
//~^ ERROR cannot find type `Counter` in this scope [E0425]
//~| ERROR cannot find function `make` in this scope [E0425]
fn f(text: &mut String) {
    let _ = vec![first, second];
    //~^ ERROR cannot find value `first` in this scope [E0425]
    //~| ERROR cannot find value `second` in this scope [E0425]
    let _ = vec![0u8; size]; //~ ERROR cannot find value `size` in this scope [E0425]
    let _ = matches!(subject, Some(bound) if bound > limit);
    //~^ ERROR cannot find value `subject` in this scope [E0425]
    //~| ERROR cannot find value `limit` in this scope [E0425]
    let _ = write!(sink, "{}", item);
    //~^ ERROR cannot find value `sink` in this scope [E0425]
    //~| ERROR cannot find value `item` in this scope [E0425]
    let _ = dbg!(shown); //~ ERROR cannot find value `shown` in this scope [E0425]
    assert_ne!(1, other); //~ ERROR cannot find value `other` in this scope [E0425]
    let _ = std::ptr::addr_of!(place); //~ ERROR cannot find value `place` in this scope [E0425]
    let _ = std::mem::offset_of!(Layout, field); //~ ERROR cannot find type `Layout` in this scope [E0425]
    let _ = std::pin::pin!(future); //~ ERROR cannot find value `future` in this scope [E0425]
    let _ = (stringify!(not resolved), cfg!(not_a_name), line!(), module_path!(), option_env!("UNSET"));
}
