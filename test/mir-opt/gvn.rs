//@ test-mir-pass: GVN
use std::cell::Cell;

pub fn observe<T>(_: T) {}

// EMIT_MIR gvn.repeated.GVN.diff
pub fn repeated(left: u32, right: u32) -> u32 {
    // CHECK-LABEL: fn repeated(
    // CHECK: [[mask:_[0-9]+]] = BitAnd(copy _1, copy _2);
    // CHECK-NOT: BitAnd
    // CHECK: _0 = BitOr(copy [[mask]], copy [[mask]]);
    (left & right) | (left & right)
}

pub fn other_branch(left: u32, right: u32, flag: bool) {
    // CHECK-LABEL: fn other_branch(
    // CHECK: = BitAnd(copy _1, copy _2);
    // CHECK: = BitAnd(copy _1, copy _2);
    if flag { observe(left & right) } else { observe(left & right) }
}

pub fn through_borrow(pair: (u8, u8)) -> u8 {
    // CHECK-LABEL: fn through_borrow(
    // CHECK: [[first:_[0-9]+]] = copy (_1.0: u8);
    // CHECK: _0 = BitXor(copy [[first]], copy [[first]]);
    let first = pair.0;
    let pointer = &pair;
    observe(pointer);
    pointer.0 ^ first
}

// A field beside a cell is read again, as the type as a whole may change.
pub fn beside_cell(pair: &(u8, Cell<u8>)) -> u8 {
    // CHECK-LABEL: fn beside_cell(
    // CHECK: = copy ((*_1).0: u8);
    // CHECK: = copy ((*_1).0: u8);
    let first = pair.0;
    observe(pair);
    pair.0 ^ first
}

// The two constants are printed alike.
pub fn namesakes() -> u8 {
    // CHECK-LABEL: fn namesakes(
    // CHECK: = Not(const namesakes::K);
    // CHECK: = Not(const namesakes::K);
    ({ const K: u8 = 1; !K }) ^ ({ const K: u8 = 2; !K })
}

pub fn folded() -> bool {
    // CHECK-LABEL: fn folded(
    // CHECK: _0 = const true;
    let wide = 300u32;
    let pair = (wide as u8, 44);
    pair.0 == pair.1
}
