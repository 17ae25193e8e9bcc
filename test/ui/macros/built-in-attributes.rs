// Built-in and tool attributes need no definition.
//@ check-pass
#![allow(unused, deprecated)]
#![doc(html_root_url = "https://example.com")]
#![doc = concat!("Made ", "text")]
#![recursion_limit = "256"]
#![type_length_limit = "1000000"]
#![warn(clippy::all, rustdoc::all)]
#![cfg_attr(rustfmt, rustfmt::skip)]

#[rustfmt::skip]
#[clippy::msrv = "1.0"]
#[rust_analyzer::completions(ignore_flyimport)]
#[diagnostic::on_unimplemented(message = "no")]
#[must_use]
pub trait Skill {}
#[diagnostic::do_not_recommend]
#[automatically_derived]
impl Skill for u8 {}
#[inline(always)]
#[cold]
#[track_caller]
#[deprecated(since = "1.0.0", note = "no")]
#[doc(hidden, alias = "other")]
pub fn function() {}
#[unsafe(no_mangle)]
#[unsafe(link_section = ".data")]
#[used]
pub static EXPORTED: u8 = 0;
#[export_name = "renamed"]
pub extern "C" fn exported() {}
#[link(name = "c")]
unsafe extern "C" { #[link_name = "abs"] pub safe fn absolute(value: i32) -> i32; }
#[repr(u8)]
#[non_exhaustive]
#[derive(Clone, Copy, Debug, Default, Hash, PartialEq, Eq, PartialOrd, Ord)]
pub enum Choice { #[default] One }
#[core::prelude::v1::derive(core::clone::Clone, ::std::fmt::Debug,)]
#[derive()]
pub struct Qualified;
#[collapse_debuginfo(yes)]
macro_rules! collapsed { () => {}; }
#[global_allocator]
static ALLOCATOR: std::alloc::System = std::alloc::System;
