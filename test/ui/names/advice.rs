// The help that comes with everyday slips.
#![allow(unused)]
struct Basket { apples: u8 }
impl Basket {
    const LIMIT: u8 = 0;
    fn empty() -> Self { Self { apples: 0 } }
    fn weigh(&self) {}
    fn slips(&self) -> Self {
        let _ = apples; //~ ERROR cannot find value `apples`
        //~^ HELP you might have meant to use the available field
        let _ = LIMIT; //~ ERROR cannot find value `LIMIT`
        //~^ HELP consider using the associated constant on `Self`
        empty(); //~ ERROR cannot find function `empty`
        //~^ HELP consider using the associated function on `Self`
        weigh(); //~ ERROR cannot find function `weigh`
        //~^ HELP consider using the method on `Self`
        Self { apples } //~ ERROR cannot find value `apples`
        //~^ HELP you might have meant to use the available field
    }
}
trait Carry {
    type Load;
    fn lift(&self) -> Load; //~ ERROR cannot find type `Load`
    //~^ HELP you might have meant to use the associated type
}
fn punctuation() {
    println("text"); //~ ERROR expected function, found macro `println`
    //~^ HELP use `!` to invoke the macro
    String.new(); //~ ERROR expected value, found struct `String`
    //~^ HELP use the path separator to refer to an item
}
fn plain(_: &'a u8) {} //~ ERROR undeclared lifetime name `'a`
//~^ HELP consider introducing lifetime `'a` here
fn generic<T>(_: &'a T) {} //~ ERROR undeclared lifetime name `'a`
//~^ HELP consider introducing lifetime `'a` here
impl Carry for &'a u8 { type Load = u8; fn lift(&self) -> u8 { 0 } } //~ ERROR undeclared lifetime name `'a`
//~^ HELP consider introducing lifetime `'a` here
fn borrowed() -> &u8 { &0 } //~ ERROR missing lifetime specifier
//~^ HELP there is no value for it to be borrowed from
