// Names in bounds and generic arguments.
#![allow(unused)]
trait Skill<T = u8> { type Out<'a>; const LEVEL: u8; }
fn a<T>() where T: Skill<Gone>, Lost: Skill, T::Out<'static>: Absent, <T as Skill>::Out<'missing>: Sized {}
//~^ ERROR cannot find type `Gone` in this scope [E0425]
//~| ERROR cannot find type `Lost` in this scope [E0425]
//~| ERROR cannot find trait `Absent` in this scope [E0405]
//~| ERROR use of undeclared lifetime name `'missing` [E0261]
fn b(_: &(dyn Send + Gone), _: impl for<'a> Fnn(&'a u8) -> Lost) {}
//~^ ERROR cannot find trait `Gone` in this scope [E0405]
//~| ERROR cannot find trait `Fnn` in this scope [E0405]
//~| ERROR cannot find type `Lost` in this scope [E0425]
fn c<T: Skill + ?Szied + 'statc>() {}
//~^ ERROR cannot find trait `Szied` in this scope [E0405]
//~| ERROR use of undeclared lifetime name `'statc` [E0261]
fn d() { a::<Gone>(); 1u8.max::<Lost>(); let _: Vec<_, Absent>; }
//~^ ERROR cannot find type `Gone` in this scope [E0425]
//~| ERROR cannot find type `Lost` in this scope [E0425]
//~| ERROR cannot find type `Absent` in this scope [E0425]
fn e<T: std::fmt::Debg + fmt::Display + std::ftm::Write + Option::Some>() {}
//~^ ERROR cannot find trait `Debg` in module `std::fmt` [E0405]
//~| ERROR cannot find module or crate `fmt` in this scope [E0433]
//~| ERROR cannot find `ftm` in `std` [E0433]
//~| ERROR expected trait, found variant `Option::Some` [E0404]
impl<T> Skill for Vec<U> where T: Sized { type Out<'a> = &'a Self::Out<'b>; const LEVEL: u8 = LEVEL; }
//~^ ERROR cannot find type `U` in this scope [E0425]
//~| ERROR use of undeclared lifetime name `'b` [E0261]
//~| ERROR cannot find value `LEVEL` in this scope [E0425]
#[derive(Clone)]
struct Derived<T: Hash>(T); //~ ERROR expected trait, found derive macro `Hash` [E0404]
fn f<T: Debug + Default + Hash + Error + Display>() {}
//~^ ERROR expected trait, found derive macro `Debug` [E0404]
//~| ERROR expected trait, found derive macro `Hash` [E0404]
//~| ERROR cannot find trait `Error` in this scope [E0405]
//~| ERROR cannot find trait `Display` in this scope [E0405]
