// Before 2021, a lone argument of `panic!` is not a format string.
//@ revisions: e2018 e2021
//@[e2018] edition: 2018
#![allow(unused, non_fmt_panics)]
fn a() { panic!("{lone}") } //[e2021]~ ERROR cannot find value `lone` in this scope [E0425]
fn b() { panic!("{with_others} {}", 1) } //~ ERROR cannot find value `with_others` in this scope [E0425]
fn c() { assert!(true, "{asserted}") } //[e2021]~ ERROR cannot find value `asserted` in this scope [E0425]
fn d() { unreachable!("{unreached}") } //[e2021]~ ERROR cannot find value `unreached` in this scope [E0425]
fn e() { debug_assert!(true, "{debugged}") } //[e2021]~ ERROR cannot find value `debugged` in this scope [E0425]
fn f() { core::panic!("{in_core}") } //[e2021]~ ERROR cannot find value `in_core` in this scope [E0425]
fn g() { todo!("{always}") } //~ ERROR cannot find value `always` in this scope [E0425]
