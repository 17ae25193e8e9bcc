// `self` imports a module from within a list.
#![allow(unused)]
mod a { use std::fmt::self; } //~ ERROR `self` imports are only allowed within a { } list [E0429]
mod b { use std::fmt::self as format; } //~ ERROR `self` imports are only allowed within a { } list [E0429]
mod c { use std::fmt::{self, self}; } //~ ERROR the name `fmt` is defined multiple times [E0252]
mod d { use std::fmt::{self as one, self as other}; }
mod e { use std::{fmt::self}; }
mod f { use std::self::fmt; } //~ ERROR `self` in paths can only be used in start position [E0433]
mod g { use std::fmt::{self::Debug}; } //~ ERROR `self` in paths can only be used in start position [E0433]
