//@ test-mir-pass: DestinationPropagation, SimplifyLocals
#![feature(custom_mir, core_intrinsics)]
use std::intrinsics::mir::*;

// EMIT_MIR dest_prop.in_place.DestinationPropagation.before.mir
// EMIT_MIR dest_prop.in_place.SimplifyLocals.after.mir
pub fn in_place(flag: bool) -> (u8, u8) {
    // CHECK-LABEL: fn in_place(
    // CHECK: debug pair => _0;
    // CHECK-NOT: _0 = copy
    let mut pair = (1, 2);
    if flag {
        pair.0 = 3;
    }
    pair
}

// Merging would make the tuple overlap its own operand.
#[custom_mir(dialect = "runtime", phase = "optimized")]
pub fn swapped(pair: (u8, u8)) -> u8 {
    // CHECK-LABEL: fn swapped(
    // CHECK: [[new:_[0-9]+]] = (copy (_1.1: u8), copy (_1.0: u8));
    // CHECK-NEXT: _1 = copy [[new]];
    mir! {
        let new: (u8, u8);
        { new = (pair.1, pair.0); pair = new; RET = pair.0; Return() }
    }
}

#[custom_mir(dialect = "runtime", phase = "optimized")]
pub fn argument_and_result(value: u8) -> u8 {
    // CHECK-LABEL: fn argument_and_result(
    // CHECK: bb0: {
    // CHECK-NEXT: _0 = copy _1;
    // CHECK-NEXT: return;
    mir! {
        let first: u8;
        let second: u8;
        { first = value; second = first; RET = second; Return() }
    }
}
