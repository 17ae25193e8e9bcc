// A lifetime must be declared by an item or a binder around it.
#![allow(unused)]
struct Field { text: &'a str } //~ ERROR use of undeclared lifetime name `'a` [E0261]
enum Variant<'a> { Both(&'a str, &'b str) } //~ ERROR use of undeclared lifetime name `'b` [E0261]
fn signature(_: &'a u8) -> &'a u8 { loop {} }
//~^ ERROR use of undeclared lifetime name `'a` [E0261]
//~| ERROR use of undeclared lifetime name `'a` [E0261]
fn bounds<'a: 'b, T: 'c>() where 'd: 'a, T: 'e {}
//~^ ERROR use of undeclared lifetime name `'b` [E0261]
//~| ERROR use of undeclared lifetime name `'c` [E0261]
//~| ERROR use of undeclared lifetime name `'d` [E0261]
//~| ERROR use of undeclared lifetime name `'e` [E0261]
fn body() { let _: &'a u8; let _ = |_: &'b u8| (); }
//~^ ERROR use of undeclared lifetime name `'a` [E0261]
//~| ERROR use of undeclared lifetime name `'b` [E0261]
struct Holder<'a>(&'a u8);
impl Holder<'a> { fn method(&'b self) {} }
//~^ ERROR use of undeclared lifetime name `'a` [E0261]
//~| ERROR use of undeclared lifetime name `'b` [E0261]
impl<'a> Holder<'a> { fn fine<'b>(&'b self, _: &'a u8, _: &'static u8, _: &'_ u8) {} }
type Object = Box<dyn Send + 'a>; //~ ERROR use of undeclared lifetime name `'a` [E0261]
trait Lend { type Item<'a> where Self: 'a; fn lend(&self) -> Self::Item<'a>; }
//~^ ERROR use of undeclared lifetime name `'a` [E0261]
fn binders<F, G>(_: for<'a> fn(&'a u8), _: fn(&'a u8), _: &dyn for<'b> Fn(&'b u8))
//~^ ERROR use of undeclared lifetime name `'a` [E0261]
where
    for<'c> &'c F: Into<&'c u8>,
    G: for<'d> Fn(&'d u8) + Into<&'d u8>, //~ ERROR use of undeclared lifetime name `'d` [E0261]
{
}
fn captures<'a, T>() -> impl Sized + use<'a, 'b, T> {} //~ ERROR use of undeclared lifetime name `'b` [E0261]
static STATIC: &'a u8 = &0; //~ ERROR use of undeclared lifetime name `'a` [E0261]
