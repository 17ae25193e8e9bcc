// The failures of one `use` item are one error, and a missing prefix is reported once.
#![allow(unused)]
mod shed {
    pub struct Hoe;
    pub mod shelf { pub struct Tin; }
}

mod one { use crate::shed::{Hoe, Rake}; } //~ ERROR unresolved import `crate::shed::Rake` [E0432]
mod two { use crate::shed::{Rake, Hoe, Spade}; }
//~^ ERROR unresolved imports `crate::shed::Rake`, `crate::shed::Spade` [E0432]
//~| ERROR unresolved imports `crate::shed::Rake`, `crate::shed::Spade` [E0432]
mod prefix { use crate::shack::{Hoe, Rake}; } //~ ERROR unresolved import `crate::shack` [E0432]
mod deep_prefix { use crate::shack::shelf::{Tin, Jar}; } //~ ERROR cannot find `shack` in `crate` [E0433]
mod nested { use crate::shed::{shelf::{Tin, Jar}, rack::{Saw, Axe}, Rake}; }
//~^ ERROR unresolved imports `crate::shed::shelf::Jar`, `crate::shed::rack`, `crate::shed::Rake` [E0432]
//~| ERROR unresolved imports `crate::shed::shelf::Jar`, `crate::shed::rack`, `crate::shed::Rake` [E0432]
//~| ERROR unresolved imports `crate::shed::shelf::Jar`, `crate::shed::rack`, `crate::shed::Rake` [E0432]
mod nested_deep { use crate::shed::{rack::top::{Saw, Axe}, Rake}; }
//~^ ERROR cannot find `rack` in `shed` [E0433]
//~| ERROR unresolved import `crate::shed::Rake` [E0432]
mod with_self { use crate::shack::{self, Hoe}; } //~ ERROR unresolved import `crate::shack` [E0432]
mod only_self { use crate::shed::rack::{self}; } //~ ERROR unresolved import `crate::shed::rack` [E0432]
mod renamed_self { use crate::shed::rack::{self as r}; } //~ ERROR unresolved import `crate::shed::rack` [E0432]
mod empty { use crate::shack::{}; } //~ ERROR unresolved import `crate::shack` [E0432]
mod empty_nested { use crate::shed::{rack::{}}; } //~ ERROR unresolved import `crate::shed::rack` [E0432]
mod bare { use {crate::shed::Rake, crate::shed::shelf::Jar}; }
//~^ ERROR unresolved imports `crate::shed::Rake`, `crate::shed::shelf::Jar` [E0432]
//~| ERROR unresolved imports `crate::shed::Rake`, `crate::shed::shelf::Jar` [E0432]
mod with_glob { use crate::shed::{rack::*, Rake}; }
//~^ ERROR unresolved imports `crate::shed::rack`, `crate::shed::Rake` [E0432]
//~| ERROR unresolved imports `crate::shed::rack`, `crate::shed::Rake` [E0432]
mod separate {
    use crate::shed::Rake; //~ ERROR unresolved import `crate::shed::Rake` [E0432]
    use crate::shed::Spade; //~ ERROR unresolved import `crate::shed::Spade` [E0432]
}
mod renamed { use crate::shed::{Rake as A, Spade as B}; }
//~^ ERROR unresolved imports `crate::shed::Rake`, `crate::shed::Spade` [E0432]
//~| ERROR unresolved imports `crate::shed::Rake`, `crate::shed::Spade` [E0432]
mod twice { use crate::shed::{Rake as A, Rake as B}; }
//~^ ERROR unresolved imports `crate::shed::Rake`, `crate::shed::Rake` [E0432]
//~| ERROR unresolved imports `crate::shed::Rake`, `crate::shed::Rake` [E0432]
