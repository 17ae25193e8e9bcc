// Calls in statement position.
//@ check-pass
#![allow(unused, semicolon_in_expressions_from_macros)]
macro_rules! nothing { () => {}; }
macro_rules! statement { ($s:stmt) => { $s }; }
macro_rules! statements { ($($s:stmt);*) => { $($s;)* }; }
macro_rules! block { ($b:block) => { fn made() -> u8 $b }; }
macro_rules! define { ($name:ident) => { macro_rules! $name { () => { 1u8 }; } }; }
macro_rules! attributed { ($(#[$m:meta])*, $e:expr) => { $(#[$m])* $e; }; }
macro_rules! tail { () => { let own = 1; own }; }
fn f() -> u8 {
    nothing! {}
    statement!(let a = 1);
    statements!(let b = a; let c = b; drop(c));
    block!({ 1 });
    define!(one);
    let _ = [one!(); one!() as usize];
    attributed!(#[cfg(any())], gone());
    #[allow(unused)]
    tail! {};
    { define!(inner); inner!() };
    tail! {}
}
