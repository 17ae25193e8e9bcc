// Hygiene follows a token through any number of macros.
//@ check-pass
#![allow(unused)]
macro_rules! read { ($name:ident) => { $name }; }
macro_rules! outer { () => {{ let own = 1; read!(own) }}; }
macro_rules! gather {
    ([] $($name:ident)*) => { |$($name: u8),*| 0 $(+ $name)* };
    ([$first:tt $($rest:tt)*] $($name:ident)*) => { gather!([$($rest)*] $($name)* fresh) };
}
macro_rules! define_reader {
    ($reader:ident) => {
        let secret = 1;
        macro_rules! $reader { () => { secret }; }
    };
}
macro_rules! generic { ($name:ident) => { fn $name<'a, T>(_: &'a T, _: made_type!()) {} }; }
macro_rules! made_type { () => { &'a T }; }
macro_rules! items { () => { struct Made; const MADE: u8 = 1; }; }
generic!(function);

fn f() {
    let _ = outer!();
    let _ = gather!([a b c])(1, 2, 3);
    define_reader!(reveal);
    let _ = reveal!();
    let _ = (Made, MADE);
    items!();
    let shadowed = 1u8;
    macro_rules! first { () => { shadowed }; }
    let shadowed = "text";
    let _: u8 = first!();
}
