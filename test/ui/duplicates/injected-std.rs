// In 2015 the injected `extern crate std` takes its name.
//@ revisions: e2015 e2021
//@[e2015] edition: 2015
//@[e2021] check-pass
#![allow(unused)]
extern crate std; //[e2015]~ ERROR the name `std` is defined multiple times [E0259]
