// Nested repetitions, separators, and tokens that join or split.
//@ check-pass
#![allow(unused)]
macro_rules! table {
    ($shared:ty; $($module:ident { $($name:ident $(= $value:expr)?),* $(,)? })*) => {
        $(mod $module { $(pub fn $name() -> $shared { let $module = 0; $(return $value;)? $module })* })*
    };
}
table!(u8; a { one = 1, two, } b {} c { three = 3 });
macro_rules! zip { ($($a:ident)* ; $($b:ident)*) => { $(use $a::$b;)* }; }
zip!(a c; one three);
macro_rules! separators { ($($a:ident)::+ ; $($b:literal)&&* ; $($c:ident)and* ; $($d:ident)-+) => { $($a)::+() }; }
macro_rules! count { () => { 0 }; ($first:tt $($rest:tt)*) => { 1 + count!($($rest)*) }; }
macro_rules! with_dollar { ($d:tt) => { macro_rules! made { ($d($d name:ident)*) => { $d(struct $d name;)* }; } }; }
with_dollar!($);
made!(First Second);
macro_rules! split { (Vec<$t:ty>) => { type Split = $t; }; }
split!(Vec<Vec<u8>>);
macro_rules! keywords { ($type:ty, $fn:ident, $self:ident) => { fn $fn($self: $type) {} }; }
keywords!(u8, named, argument);
macro_rules! docs { (#[doc = $text:literal] #![doc = $inner:literal]) => {}; }
docs! {
    /// Outer.
    //! Inner.
}
macro_rules! index { ($tuple:expr, $($index:tt)*) => { ($($tuple.$index),*) }; }
macro_rules! brackets [ {} => ( ); [a] => [ ] ];
brackets!(a);
fn f(_: First, _: Second, _: Split) {
    let _ = (one(), a::two(), three(), count!(a (b c) d), index!((1, 2), 0 1));
    let _ = separators!(a::one; 1 && 2; x and y; p - q);
}
