// `env!` reads the crate's environment, and `include!` needs its file.
//@ rustc-env: FOLDER=auxiliary
#![allow(unused)]
include!(concat!(env!("FOLDER"), "/included.rs"));
const OPTIONAL: Option<&str> = option_env!("FERRULE_UNSET_VARIABLE");
const NOT_LITERAL: &str = concat!(OPTIONAL); //~ ERROR expected a literal
fn f() { included() }
