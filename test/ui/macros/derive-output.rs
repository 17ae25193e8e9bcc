// Built-in derives need no name from the crate that uses them.
//@ check-pass
//@ revisions: e2015 e2021
//@[e2015] edition: 2015
#![no_implicit_prelude]
#![allow(unused, non_camel_case_types, non_upper_case_globals)]
mod core {}
struct Option;
#[derive(Clone, Copy, Debug, Default, Hash, PartialEq, Eq, PartialOrd, Ord)]
struct Fields<T>(T);
fn f() { assert!(true); assert!(true, "{}", 1); let _ = format_args!("{}", line!()); panic!("{}", concat!("a")) }
