// Each edition has its own prelude.
//@ revisions: e2018 e2021 e2024
//@[e2018] edition: 2018
//@[e2024] edition: 2024
#![allow(unused)]
fn a<T: TryFrom<u8> + FromIterator<u8>>() {}
//[e2018]~^ ERROR cannot find trait `TryFrom` in this scope [E0405]
//[e2018]~| ERROR cannot find trait `FromIterator` in this scope [E0405]
fn b<T: Future + IntoFuture>() {}
//[e2018,e2021]~^ ERROR cannot find trait `Future` in this scope [E0405]
//[e2018,e2021]~| ERROR cannot find trait `IntoFuture` in this scope [E0405]
fn c<T: AsyncFn()>() { let _ = size_of::<u8>(); }
fn d<T: Display>() {} //~ ERROR cannot find trait `Display` in this scope [E0405]
