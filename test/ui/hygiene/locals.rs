// A `macro_rules!` sees the locals at its definition, and hides its own.
#![allow(unused)]
macro_rules! declare { () => { let hidden = 1; }; }
macro_rules! declare_given { ($name:ident) => { let $name = 1; }; }
macro_rules! with_own { ($body:expr) => {{ let own = 1; $body }}; }
macro_rules! reads_later { () => { later }; } //~ ERROR cannot find value `later` in this scope [E0425]
macro_rules! function { ($body:expr) => { fn made(argument: u8) -> u8 { $body } }; }
macro_rules! pair { ($name:ident) => { let (same, $name) = (1, 2); }; }
macro_rules! alternatives { ($name:ident) => { let (Ok(same) | Err($name)) = Ok::<u8, u8>(1); }; }
//~^ ERROR variable `same` is not bound in all patterns [E0408]
//~| ERROR variable `same` is not bound in all patterns [E0408]
function!(argument); //~ ERROR cannot find value `argument` in this scope [E0425]

fn f() {
    declare!();
    let _ = hidden; //~ ERROR cannot find value `hidden` in this scope [E0425]
    declare_given!(given);
    let _ = given;
    let _ = with_own!(own); //~ ERROR cannot find value `own` in this scope [E0425]
    let later = 1;
    let _ = reads_later!();
    pair!(same);

    let before = 1;
    macro_rules! reads_before { () => { before + after }; } //~ ERROR cannot find value `after` in this scope [E0425]
    let after = 1;
    let _ = reads_before!();
}
fn g() {
    macro_rules! twice { (declare) => { let each = 1; }; (read) => { each }; }
    //~^ ERROR cannot find value `each` in this scope [E0425]
    twice!(declare);
    let _ = twice!(read);
}
fn h() { alternatives!(same); }
