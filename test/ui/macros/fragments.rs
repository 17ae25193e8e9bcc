// Every fragment, matched and passed on.
//@ check-pass
#![allow(unused)]
macro_rules! all {
    ($(#[$m:meta])* $v:vis fn $i:ident<$l:lifetime>($p:pat_param, $t:ty) -> $q:path $b:block $s:stmt; $e:expr, $n:literal $x:item) => {
        $(#[$m])* $v fn $i<$l>($p: &$l $t) -> $q { $s; let _ = ($e, $n); $x $b }
    };
}
macro_rules! forward {
    ($m:meta, $v:vis, $l:lifetime, $p:pat, $t:ty, $q:path, $b:block, $s:stmt, $e:expr, $n:literal, $x:item) => {
        all!(#[$m] $v fn forwarded<$l>($p, $t) -> $q $b $s; $e, $n $x);
    };
}
all!(/** Docs. */ #[inline] pub(crate) fn made<'a>(&(a, _), (u8, u8)) -> Option<u8> { Some(b) } let b = a; b + 1, -1 struct S;);
forward!(doc = "text", , 'b, value, [u8; 2], Vec<Vec<u8>>, { Vec::new() }, let c = value, c[0], true, use std::mem;);

macro_rules! as_type { ($t:ty) => {}; }
macro_rules! as_expr { ($e:expr) => {}; }
macro_rules! as_pat { ($p:pat) => {}; }
macro_rules! as_tt { ($t:tt) => {}; }
macro_rules! as_literal { ($l:literal) => {}; }
macro_rules! as_meta { ($m:meta) => {}; }
macro_rules! as_path { ($p:path) => {}; }
macro_rules! as_stmt { ($s:stmt) => {}; }
macro_rules! from_path { ($p:path) => { as_type!($p); as_expr!($p); as_pat!($p); as_tt!($p); as_meta!($p); as_pat!($p(..)); }; }
macro_rules! from_literal { ($l:literal) => { as_expr!($l); as_pat!($l); as_pat!($l..=$l); as_literal!($l); }; }
macro_rules! from_expr { ($e:expr) => { as_literal!($e); as_pat!($e); as_stmt!($e); as_meta!(key = $e); as_type!([u8; $e]); }; }
macro_rules! from_type { ($t:ty) => { as_path!($t); as_expr!(<$t>::new()); as_type!(<$t as Skill>::Out); }; }
macro_rules! from_block { ($b:block) => { as_expr!($b); as_expr!(if true $b else $b); as_expr!('a: loop $b); as_stmt!($b); }; }
from_path!(a::b);
from_literal!(-1);
from_expr!(1);
from_type!(a::B<u8>);
from_block!({ 1 });
as_type!(dyn for<'a> Fn(&'a u8) -> u8 + Send);
as_type!(<<A as B>::C as D>::E);
as_type!(&&'a mut [*const fn(u8, ...) -> !]);
as_type!(_);
as_expr!(|a| -> u8 { a });
as_expr!(..);
as_expr!(a.0.1.b::<u8>()?.await as u8);
as_expr!(return);
as_expr!(::a::b! {});
as_pat!(| A | B);
as_pat!(ref mut a @ [.., -1..=2, &&b]);
as_meta!(unsafe(no_mangle));
as_meta!(a::b[c d]);
as_path!(Fn(u8) -> u8);
as_stmt!(struct A;);
as_tt!(..=);
as_tt!('a);
as_tt!($);
as_tt!(1.0e-3f32);
