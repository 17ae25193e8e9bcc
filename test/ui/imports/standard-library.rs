// Paths that the standard library builds with macros, globs and re-exports.
//@ check-pass
//@ rustc-env: FOLDER=any
#![allow(unused, deprecated)]
use core::ffi::{c_char, c_int, c_void, CStr};
use core::num::{NonZeroU8, NonZeroUsize};
use std::collections::hash_map::{DefaultHasher, Entry::*, HashMap};
use std::collections::Bound::Included;
use std::f64::consts::PI;
use std::i32::MAX;
use std::io::prelude::*;
use std::os::raw::c_long;
use std::prelude::rust_2021::TryFrom;
use std::primitive::u8 as byte;
use std::sync::atomic::{AtomicU64, Ordering::SeqCst, ATOMIC_USIZE_INIT};
use std::task::ready;
use std::{alloc::Layout, env, panic, vec};
#[cfg(target_arch = "x86_64")]
use std::arch::{is_x86_feature_detected, x86_64::{__m128i, _mm_add_epi8}};
#[cfg(unix)]
use std::os::unix::{ffi::OsStrExt, io::RawFd, prelude::*};
fn f(_: vec::IntoIter<byte>, _: &panic::Location, _: env::Args) {
    let _ = (vec![1], env!("FOLDER"));
    #[cfg(target_arch = "x86_64")]
    let _ = is_x86_feature_detected!("sse2");
    panic!("both a macro and a module");
}
