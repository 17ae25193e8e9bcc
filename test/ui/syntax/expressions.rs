// Unusual expressions and patterns that are valid.
//@ check-pass
#![allow(warnings)]
#[derive(Default, PartialEq)]
struct Point { x: u8, y: u8 }
struct Pair(u8, u8);
fn statements(flag: bool, n: u8, r: &u8) -> u8 {
    if flag { } *r;
    match n { _ => () } -1;
    { 1u8 }.count_ones();
    unsafe { n }.count_ones();
    if (Point { x: 1, y: 2 }) == Point::default() {}
    if let Point { x: 0, .. } = (Point { x: n, ..Default::default() }) {}
    for _ in 0.. { break }
    'w: while break 'w {}
    if if flag { flag } else { !flag } { } else if match n { _ => flag } { }
    let Pair { 0: first, 1: second } = Pair { 0: n, 1: n };
    let (mut a, mut b);
    (a, b) = (first, second);
    [a, _, ..] = [a, b, n];
    Pair(a, ..) = Pair(b, a);
    Point { x: a, y: _ } = Point::default();
    _ = a;
    a <<= 1; a >>= 1;
    let _ = (n as usize) < 1 || n as usize > 1 && &&n == &r;
    let _ = (((1, 2), 3).0.1, 1.max(2), 1., 1..2, 1.0e3, 0xffu8, 0b1_0, 1f32, ..=n, .., b'\'', '"', br#""""#, c"é");
    let _ = (|| || 1, |(a, b): (u8, u8), | a | b, move || -> u8 { n }, async move { n }, async |a: u8| a);
    let _ = (<[u8]>::len(&[]), <Vec<Vec<u8>>>::new(), Vec::<<u8 as std::ops::Add>::Output>::new(), None::<u8>);
    let _: Vec<Vec<u8>>= Vec::new();
    let _ = 'a: loop { break 'a 'b: { break 'b n } };
    let _ = (&raw const n, &raw mut a, const { 1 });
    match [n, n] { [0..=9 | (20..), rest @ ..] | [..10, rest @ ..] => {} [u8::MIN..<u8>::MAX, (_)] => {} _ if false => {}, _ => {} }
    return return n
}
/* /* Nested */ comment. */ /**/ /***/
