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

// So are the two types, whose `A`s have different discriminants.
pub fn namesake_types() -> (u8, u8) {
    // CHECK-LABEL: fn namesake_types(
    // CHECK: = namesake_types::E::A;
    // CHECK: = discriminant(
    // CHECK: = namesake_types::E::A;
    // CHECK: = discriminant(
    ({ enum E { A, B } let e = E::A; e as u8 }, { enum E { B, A } let e = E::A; e as u8 })
}

pub fn behind_argument(value: &u8, poke: fn()) -> bool {
    // CHECK-LABEL: fn behind_argument(
    // CHECK: [[first:_[0-9]+]] = copy (*_1);
    // CHECK: _0 = Eq(copy [[first]], copy [[first]]);
    let first = *value;
    poke();
    *value == first
}

// Nothing keeps the inner reference valid during the call.
pub fn behind_two_references(value: &&u8, poke: fn()) -> bool {
    // CHECK-LABEL: fn behind_two_references(
    // CHECK: = copy (*_1);
    // CHECK: = copy (*{{_[0-9]+}});
    // CHECK: = copy (*{{_[0-9]+}});
    let first = **value;
    poke();
    **value == first
}

pub union Pun<'a> { pointer: *mut u8, reference: &'a u8 }

pub unsafe fn behind_union(pun: Pun<'_>) -> bool {
    // CHECK-LABEL: fn behind_union(
    // CHECK: = copy (*{{_[0-9]+}});
    // CHECK: = const 7_u8;
    // CHECK: = copy (*{{_[0-9]+}});
    let first = *pun.reference;
    *pun.pointer = 7;
    *pun.reference == first
}

pub fn folded() -> bool {
    // CHECK-LABEL: fn folded(
    // CHECK: _0 = const true;
    let wide = 300u32;
    let pair = (wide as u8, 44);
    pair.0 == pair.1
}
