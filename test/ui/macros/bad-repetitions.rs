// A transcriber's repetitions must fit the matcher's.
#![allow(unused)]
macro_rules! still { ($($a:ident)*) => { struct $a; }; } //~ ERROR variable `a` is still repeating at this depth
macro_rules! none { ($a:ident) => { $(struct $a;)* }; }
//~^ ERROR attempted to repeat an expression containing no syntax variables matched as repeating at this depth
macro_rules! uneven { ($($a:ident)* ; $($b:ident)*) => { $(type $a = $b;)* }; }
//~^ ERROR meta-variable `a` repeats 2 times, but `b` repeats 1 time
macro_rules! at_least_one { ($($a:ident)*) => { $(struct $a;)+ }; } //~ ERROR this must repeat at least once
still!(A);
none!(B);
uneven!(C D; u8);
at_least_one!();
