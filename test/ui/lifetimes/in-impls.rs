// Lifetimes of impls, traits and their items.
#![allow(unused)]
struct Holder<'a>(&'a u8);
trait Skill<'a> { const TEXT: &'a str; type Out; fn act(_: &'a u8, _: &'b u8); }
//~^ ERROR use of undeclared lifetime name `'b` [E0261]
impl<'a> Skill<'a> for Holder<'a> {
    const TEXT: &'a str = "";
    type Out = &'c u8; //~ ERROR use of undeclared lifetime name `'c` [E0261]
    fn act(_: &'a u8, _: &'b u8) { struct Inner(&'a u8); let _: &'a u8; const INNER: &'a str = ""; }
    //~^ ERROR use of undeclared lifetime name `'b` [E0261]
    //~| ERROR can't use generic parameters from outer item [E0401]
    //~| ERROR can't use generic parameters from outer item [E0401]
}
impl<'a> Holder<'_> { fn raw<'r#fn>(_: &'r#fn u8, _: &'r#a u8) {} }
macro_rules! declare { ($given:ty) => { fn made<'a>(_: &'a u8, _: $given) {} }; }
declare!(&'a u8);
fn binder_scope() where for<'a> &'a u8: Sized, &'a u8: Copy {} //~ ERROR use of undeclared lifetime name `'a` [E0261]
fn closure() { let _ = |_: &'a u8| (); let _: Box<dyn for<'a> Fn(&'a u8) + 'a>; }
//~^ ERROR use of undeclared lifetime name `'a` [E0261]
//~| ERROR use of undeclared lifetime name `'a` [E0261]
