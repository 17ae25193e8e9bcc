//@ test-mir-pass: CopyProp
use std::cell::Cell;

pub fn observe<T>(_: &T) {}

// EMIT_MIR copy_prop.chain.CopyProp.diff
pub fn chain(seed: u32) -> u32 {
    // CHECK-LABEL: fn chain(
    // CHECK: debug second => _1;
    // CHECK: _0 = BitXor(copy _1, copy _1);
    let first = seed;
    let second = first;
    first ^ second
}

// The copy is borrowed, so replacing it would put a borrow on the head of its class.
pub fn borrowed_copy(seed: u32) -> u32 {
    // CHECK-LABEL: fn borrowed_copy(
    // CHECK: [[copy:_[0-9]+]] = copy _1;
    // CHECK: = &[[copy]];
    let copy = seed;
    observe(&copy);
    seed
}

pub fn borrowed_string(text: String) -> usize {
    // CHECK-LABEL: fn borrowed_string(
    // CHECK: debug length => _0;
    let length = text.len();
    length
}

pub fn borrowed_cell(cell: Cell<u32>) -> u32 {
    // CHECK-LABEL: fn borrowed_cell(
    // CHECK: debug moved => [[moved:_[0-9]+]];
    // CHECK: [[moved]] = move _1;
    observe(&cell);
    let moved = cell;
    moved.into_inner()
}

pub fn reassigned(mut count: u32) -> u32 {
    // CHECK-LABEL: fn reassigned(
    // CHECK: [[old:_[0-9]+]] = copy _1;
    // CHECK: _1 = const 0_u32;
    // CHECK: _0 = BitXor(copy [[old]], move {{_[0-9]+}});
    let old = count;
    count = 0;
    old ^ count
}
