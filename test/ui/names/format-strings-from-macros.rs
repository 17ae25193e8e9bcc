// A string that a macro made captures nothing; a literal passed along captures where it was written.
#![allow(unused)]
macro_rules! pass { ($text:literal) => { let hidden = 1; println!($text) }; }
macro_rules! own { () => { println!("{outside}") }; } //~ ERROR cannot find value `outside` in this scope [E0425]
fn f(outside: u8) {
    pass!("{outside}");
    pass!("{hidden}"); //~ ERROR cannot find value `hidden` in this scope [E0425]
    own!();
    println!(concat!("{}", "{given}"), 1, given = outside);
    println!(concat!("{", "outside}")); //~ ERROR there is no argument named `outside`
}
