// An import that brings a called method's trait into scope is used.
//@ check-pass
mod named { use std::fmt::Write; fn f(text: &mut String) { let _ = text.write_str(""); } }
mod unnamed { use std::fmt::Write as _; fn f(text: &mut String) { let _ = write!(text, ""); } }
mod glob { use std::io::prelude::*; fn f(mut out: Vec<u8>) { let _ = out.flush(); } }
mod by_path { use std::str::FromStr; fn f() { let _ = u8::from_str(""); } }
mod by_child { use std::fmt::Write; mod child { use super::*; fn f(text: &mut String) { let _ = text.write_char('a'); } } }
mod constant { pub trait Limit { const LIMIT: u8 = 0; } impl Limit for u8 {} }
mod by_constant { use crate::constant::Limit; const COPY: u8 = u8::LIMIT; }
