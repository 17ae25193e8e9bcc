// A derive adds items, and makes its helper attributes known inside its item.
//@ proc-macro: macros.rs
#![allow(unused)]
use macros::{Builder, Count, Needy};

#[derive(Clone, Builder)]
#[builder(anything at all)]
struct House { #[builder] rooms: u8, #[bilder] doors: u8 } //~ ERROR cannot find attribute `bilder` in this scope

#[derive(Clone)]
#[cfg_attr(all(), derive(macros::Builder))]
enum Plot { #[builder = "text"] Empty }

struct Plain { #[builder] rooms: u8 } //~ ERROR cannot find attribute `builder` in this scope

#[derive(Needy)] //~ ERROR cannot find trait `Needed` in this scope [E0405]
struct Wanting;

#[derive(Count)]
struct Counted { kept: u8, #[cfg(any())] removed: u8, }

#[derive(Builder)]
struct Twice;
struct TwiceBuilder; //~ ERROR the name `TwiceBuilder` is defined multiple times [E0428]

use self::HouseBuilder as Imported;
fn f(_: HouseBuilder, _: PlotBuilder, _: PlainBuilder) { TOKENS_4 }
//~^ ERROR cannot find type `PlainBuilder` in this scope [E0425]
