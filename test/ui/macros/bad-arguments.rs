// Once a fragment has begun, its syntax errors are the call's.
#![allow(unused)]
macro_rules! expression { ($e:expr) => {}; ($($other:tt)*) => {}; }
macro_rules! a_type { ($t:ty) => {}; }
macro_rules! ambiguous { ($($a:ident)* end) => {}; }
expression!(1 +); //~ ERROR expected expression, found end of macro arguments
expression!(1 + ;); //~ ERROR expected expression, found `;`
a_type!(&1); //~ ERROR expected type, found `1`
ambiguous!(a end);
//~^ ERROR local ambiguity when calling macro `ambiguous`: multiple parsing options: built-in NTs ident ('a') or 1 other option.
