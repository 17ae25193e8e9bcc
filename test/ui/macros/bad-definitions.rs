// Mistakes in a definition are reported there.
#![allow(unused)]
macro_rules! unknown_fragment { ($a:name) => {}; } //~ ERROR invalid fragment specifier `name`
macro_rules! missing_fragment { ($a) => {}; } //~ ERROR missing fragment specifier
macro_rules! bound_twice { ($a:ident $a:ident) => {}; } //~ ERROR duplicate matcher binding
macro_rules! no_operator { ($($a:ident)) => {}; } //~ ERROR expected one of: `*`, `+`, or `?`
macro_rules! separated_option { ($($a:ident),?) => {}; }
//~^ ERROR the `?` macro repetition operator does not take a separator
macro_rules! empty_repetition { ($()*) => {}; } //~ ERROR repetition matches empty token tree
macro_rules! no_rules {} //~ ERROR macros must contain at least one rule
macro_rules! no_arrow { () {} } //~ ERROR expected `=>`, found `{`
