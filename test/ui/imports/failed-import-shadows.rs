// A failed import stands for its name in every namespace, over the prelude too.
#![allow(unused)]
mod over_prelude { use crate::gone::{Option, vec}; fn f() { Option::Anything; vec!(not an expression); } }
//~^ ERROR unresolved import `crate::gone` [E0432]
mod in_patterns { use crate::gone::LIMIT; fn f() { match 1 { LIMIT | 2 => {} _ => {} } } }
//~^ ERROR unresolved import `crate::gone` [E0432]
//~| ERROR variable `LIMIT` is not bound in all patterns [E0408]
mod as_trait { use crate::gone::Skill; impl Skill for u8 { fn anything() {} } fn f() { <u8 as Skill>::other(); } }
//~^ ERROR unresolved import `crate::gone` [E0432]
