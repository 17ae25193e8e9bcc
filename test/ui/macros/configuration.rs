// `cfg` removes nodes of every kind before any name is resolved.
//@ check-pass
//@ compile-flags: --cfg on --cfg key="value"
#![allow(unused)]
#[cfg(all(on, key = "value", not(key = "other"), any(off, on,), true, not(false)))]
fn kept() {}
#[cfg(off)]
fn kept() { gone() }
#[cfg_attr(on, cfg_attr(on, allow(unused), cfg(off)))]
use gone::Thing;
#[cfg(on)]
#[cfg(off)]
gone!();
mod emptied { #![cfg(off)] use gone; }
struct Fields<#[cfg(off)] T: Gone> { #[cfg(off)] field: Gone, kept: u8 }
struct Tuple(#[cfg(off)] Gone, pub u8);
enum Variants { #[cfg(off)] One(Gone), One }
trait Skill { #[cfg(off)] fn act(_: Gone); }
impl Skill for u8 { #[cfg(off)] fn gone() {} }
extern "C" { #[cfg(off)] fn kept(_: Gone); }
type Pointer = fn(#[cfg(off)] Gone);
macro_rules! under { ($condition:meta, $item:item) => { #[cfg($condition)] $item }; }
macro_rules! keyed { ($value:literal) => { #[cfg(key = $value)] fn keyed() {} }; }
under!(not(on), use gone;);
keyed!("value");
cfg_select! {
    off => { use gone; }
    on => { fn selected() {} }
    _ => { use lost; }
}
fn f(#[cfg(off)] twice: Gone, twice: u8) -> u8 {
    #[cfg(off)]
    let Gone(_) = gone;
    #[cfg(off)]
    { gone() }
    #[cfg(off)]
    gone!();
    let _ = [#[cfg(off)] gone, 1];
    let _ = (#[cfg(off)] gone, 1);
    kept(#[cfg(off)] gone);
    let Fields { #[cfg(off)] field: Gone(_), .. } = Fields { #[cfg(off)] field: gone, kept: 1 };
    let _ = |#[cfg(off)] gone: Gone| (selected(), keyed());
    let _ = cfg_select! { off => gone, _ => 1 };
    #[cfg(on)]
    match twice { #[cfg(off)] Gone(_) => gone, _ => 0 }
    #[cfg(off)]
    gone
}
