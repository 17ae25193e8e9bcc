// An ambiguity is reported at each use, however far it was passed on.
#![allow(unused)]
mod a { pub struct Name; pub trait Skill {} macro_rules! m { () => {}; } pub(crate) use m as bang; }
mod b { pub struct Name; pub trait Skill {} macro_rules! m { () => {}; } pub(crate) use m as bang; }
mod both { pub use crate::a::*; pub use crate::b::*; }
mod named { pub use crate::both::Name; } //~ ERROR `Name` is ambiguous [E0659]
mod after_named { use crate::named::Name; fn f(_: Name) {} }
//~^ ERROR `Name` is ambiguous [E0659]
//~| ERROR `Name` is ambiguous [E0659]
mod globbed { use crate::both::*; impl Skill for u8 {} bang!(); }
//~^ ERROR `Skill` is ambiguous [E0659]
//~| ERROR `bang` is ambiguous [E0659]
mod one_private { mod c { pub use crate::a::*; use crate::b::*; } fn f(_: c::Name) {} }
//~^ ERROR `Name` is ambiguous [E0659]
mod variants { enum A { Same } enum B { Same } use A::*; use B::*; fn f() { let _ = Same; } }
//~^ ERROR `Same` is ambiguous [E0659]
mod with_std { use std::fmt::*; use std::io::*; fn f(_: Error, _: &dyn Read) {} }
//~^ ERROR `Error` is ambiguous [ambiguous_glob_imports]

mod own { pub struct Error; }
mod own_first { use crate::own::*; use std::io::*; fn f(_: Error) {} } //~ ERROR `Error` is ambiguous [E0659]
mod std_first { use std::io::*; use crate::own::*; fn f(_: Error) {} }
//~^ ERROR `Error` is ambiguous [ambiguous_glob_imports]
#[allow(ambiguous_glob_imports)]
mod allowed { use std::fmt::*; use std::io::*; fn f(_: Error) {} }
