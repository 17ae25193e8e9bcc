// A module cannot have both `name.rs` and `name/mod.rs`.
#![allow(unused)]
mod twins { mod twin; } //~ ERROR file for module `twin` found at both "twins/twin.rs" and "twins/twin/mod.rs" [E0761]
