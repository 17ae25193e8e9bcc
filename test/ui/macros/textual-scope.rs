// A `macro_rules!` is visible from its definition to the end of the block or module.
#![allow(unused)]
early!(); //~ ERROR cannot find macro `early` in this scope
macro_rules! early { () => {}; }
mod child { early!(); mod grandchild { early!(); } }
mod closed { macro_rules! kept { () => {}; } }
kept!(); //~ ERROR cannot find macro `kept` in this scope
#[macro_use]
mod open {
    macro_rules! leaked { () => {}; }
    #[macro_use]
    mod deeper { macro_rules! from_deeper { () => {}; } }
    mod shut { macro_rules! from_shut { () => {}; } }
}
leaked!();
from_deeper!();
from_shut!(); //~ ERROR cannot find macro `from_shut` in this scope
mod inner_attribute { #![macro_use] macro_rules! also_leaked { () => {}; } }
also_leaked!();
open::leaked!(); //~ ERROR cannot find `leaked` in `open` [E0433]
self::early!(); //~ ERROR cannot find `early` in `self` [E0433]
fn body() {
    local!(); //~ ERROR cannot find macro `local` in this scope
    macro_rules! local { () => {}; }
    fn inner() { local!(); }
    { macro_rules! nested { () => {}; } }
    nested!(); //~ ERROR cannot find macro `nested` in this scope
}
local!(); //~ ERROR cannot find macro `local` in this scope
macro_rules! version { () => { struct First; }; }
version!();
macro_rules! version { () => { struct Second; }; }
version!();
fn both(_: First, _: Second) {}
#[cfg(any())]
macro_rules! removed { () => {}; }
removed!(); //~ ERROR cannot find macro `removed` in this scope
