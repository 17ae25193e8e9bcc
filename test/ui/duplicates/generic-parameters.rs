// A generic parameter's name is used once in an item and the items it belongs to.
#![allow(unused)]
fn types<T, T>() {}
//~^ ERROR the name `T` is already used for a generic parameter in this item's generic parameters [E0403]
fn lifetimes<'a, 'a>() {}
//~^ ERROR the name `'a` is already used for a generic parameter in this item's generic parameters [E0403]
fn mixed<N, const N: usize>() {}
//~^ ERROR the name `N` is already used for a generic parameter in this item's generic parameters [E0403]
struct Holder<'a, T>(&'a T);
impl<'a, T> Holder<'a, T> {
    fn again<T>() {}
    //~^ ERROR the name `T` is already used for a generic parameter in this item's generic parameters [E0403]
    fn lifetime_again<'a>() {} //~ ERROR lifetime name `'a` shadows a lifetime name that is already in scope [E0496]
    fn nested() { fn fresh<'a, T>() {} }
}
trait Skill<T> {
    type Output<T>;
    //~^ ERROR the name `T` is already used for a generic parameter in this item's generic parameters [E0403]
}
fn binder<'a>(_: for<'a> fn(&'a u8)) {}
//~^ ERROR lifetime name `'a` shadows a lifetime name that is already in scope [E0496]
fn bound<'a, F>() where F: for<'a> Fn(&'a u8) {}
//~^ ERROR lifetime name `'a` shadows a lifetime name that is already in scope [E0496]
fn binder_twice(_: for<'b, 'b> fn(&'b u8)) {}
//~^ ERROR the name `'b` is already used for a generic parameter in this item's generic parameters [E0403]
