// A mistake in an item is reported once, whatever is derived for it.
#![allow(unused)]
#[derive(Clone, Debug, Default, Hash, PartialEq, Eq, PartialOrd, Ord)]
struct Fields { first: Gone, second: Vec<Lost> }
//~^ ERROR cannot find type `Gone` in this scope [E0425]
//~| ERROR cannot find type `Lost` in this scope [E0425]
#[derive(Clone, Debug, PartialEq)]
enum Variants<T: Absent> { One(T, Missing), #[cfg(any())] Two(Never) }
//~^ ERROR cannot find trait `Absent` in this scope [E0405]
//~| ERROR cannot find type `Missing` in this scope [E0425]
