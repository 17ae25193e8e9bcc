// Without `core`, both widths build with no target installed.
// EMIT_MIR_FOR_EACH_BIT_WIDTH
//@ test-mir-pass: GVN
#![feature(no_core, lang_items)]
#![no_core]

#[lang = "pointee_sized"]
pub trait PointeeSized {}
#[lang = "meta_sized"]
pub trait MetaSized: PointeeSized {}
#[lang = "sized"]
pub trait Sized: MetaSized {}
#[lang = "copy"]
pub trait Copy {}
impl Copy for u64 {}

#[cfg(target_pointer_width = "64")]
type Word = u64;
#[cfg(target_pointer_width = "32")]
type Word = u32;

// EMIT_MIR bit_width.narrowed.GVN.diff
pub fn narrowed() -> (Word, usize) {
    // CHECK-LABEL: fn narrowed(
    // CHECK: const 4294967297_u64 as usize (IntToInt);
    let wide = 0x1_0000_0001_u64;
    (wide as Word, wide as usize)
}
