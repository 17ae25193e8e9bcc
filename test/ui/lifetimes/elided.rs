// A reference or a path may leave its lifetime out only where there is one to take.
#![allow(unused)]
struct Holder<'a>(&'a u8);
struct Pair<'a, 'b, T>(&'a T, &'b T);
trait Skill<'a> {}
type Alias<'a> = &'a u8;

struct Fields { text: &str, holder: Holder, pair: Pair<u8>, anonymous: Holder<'_>, nested: Vec<&mut u8> }
//~^ ERROR missing lifetime specifier [E0106]
//~| ERROR missing lifetime specifier [E0106]
//~| ERROR missing lifetime specifiers [E0106]
//~| ERROR missing lifetime specifier [E0106]
//~| ERROR missing lifetime specifier [E0106]
enum Variants { Tuple(&u8), Object(Box<dyn Skill>) }
//~^ ERROR missing lifetime specifier [E0106]
//~| ERROR missing lifetime specifier [E0106]
type Plain = &str; //~ ERROR missing lifetime specifier [E0106]
type Through = Alias; //~ ERROR missing lifetime specifier [E0106]
fn no_input() -> &str { "" } //~ ERROR missing lifetime specifier [E0106]
fn two_inputs(a: &str, b: &str) -> &str { a } //~ ERROR missing lifetime specifier [E0106]
fn two_in_one(a: &Holder) -> &u8 { a.0 } //~ ERROR missing lifetime specifier [E0106]
fn two_named<'a, 'b>(a: &'a u8, b: &'b u8) -> Holder { Holder(a) } //~ ERROR missing lifetime specifier [E0106]
fn same_named<'a>(a: &'a u8, b: &'a u8) -> (&u8, &u8) { (a, b) }
//~^ ERROR missing lifetime specifiers [E0106]
//~| ERROR missing lifetime specifiers [E0106]
fn anonymous() -> impl Sized + '_ {} //~ ERROR missing lifetime specifier [E0106]
fn pointer(_: fn() -> &u8, _: impl Fn(&u8, &u8) -> &u8) {}
//~^ ERROR missing lifetime specifier [E0106]
//~| ERROR missing lifetime specifier [E0106]
fn only_inner(_: fn(&u8)) -> &u8 { &0 } //~ ERROR missing lifetime specifier [E0106]
fn by_value(_: u8) -> std::fmt::Formatter { loop {} } //~ ERROR missing lifetime specifier [E0106]
impl Fields { fn owned(self, a: &u8, b: &u8) -> &u8 { a } } //~ ERROR missing lifetime specifier [E0106]

fn one_input(a: &str, _: u8) -> &str { a }
fn one_hidden(a: Holder) -> &u8 { a.0 }
fn one_static(a: &'static u8) -> &u8 { a }
fn one_twice<'a>(a: &'a &'a u8) -> &u8 { a }
fn inner(_: fn(&u8) -> &u8, _: impl Fn(&u8) -> Holder) { let _: &u8; let _ = |a: &u8, b: &u8| -> &u8 { &0 }; }
async fn later(a: &u8) -> &u8 { a }
impl<'a> Holder<'a> {
    fn by_reference(&self, other: &u8) -> &u8 { self.0 }
    fn pinned(self: std::pin::Pin<&mut Self>, other: &u8) -> &u8 { self.0 }
    fn named(self: &Holder<'a>, other: &u8) -> &u8 { self.0 }
    fn owned(self, other: &u8) -> &u8 { other }
}
impl Skill<'_> for &u8 {}
const CONSTANT: &[&str] = &[];
static STATIC: Option<Holder> = None;
struct Callbacks { pointer: fn(&u8) -> &u8, boxed: Box<dyn Fn(&u8) -> &u8>, length: [u8; size_of::<&u8>()] }
