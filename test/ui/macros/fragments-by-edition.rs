// `pat` takes alternatives from 2021 on, and `expr` takes `const {}` and `_` from 2024 on.
//@ revisions: e2018 e2021 e2024
//@[e2018] edition: 2018
//@[e2024] edition: 2024
#![allow(unused)]
macro_rules! pattern { ($p:pat) => {}; }
macro_rules! expression { ($e:expr) => {}; }
macro_rules! old_expression { ($e:expr_2021) => {}; }
macro_rules! two_tokens { ($a:tt $b:tt) => {}; }
pattern!(A | B); //[e2018]~ ERROR no rules expected `|`
expression!(const { 1 }); //[e2018,e2021]~ ERROR no rules expected keyword `const`
expression!(_); //[e2018,e2021]~ ERROR no rules expected reserved identifier `_`
old_expression!(_); //~ ERROR no rules expected reserved identifier `_`
two_tokens!(c"text"); //[e2021,e2024]~ ERROR unexpected end of macro invocation
