// An import cannot name a local variable or a generic parameter.
#![allow(unused)]
fn variable() {
    let count = 1;
    use count as number;
    //~^ ERROR unresolved import `count` [E0432]
    //~| ERROR imports cannot refer to local variables
}
fn parameter<T>() {
    use T as Alias;
    //~^ ERROR unresolved import `T` [E0432]
    //~| ERROR imports cannot refer to type parameters
}
fn parameter_prefix<T>() {
    use T::Item;
    //~^ ERROR unresolved import `T` [E0432]
    //~| ERROR imports cannot refer to type parameters
}
struct Holder;
impl Holder {
    fn method() { use Self as This; } //~ ERROR unresolved import `Self` [E0432]
}
mod shadowed {
    mod T { pub struct U; }
    fn x() {}
    fn f<T>(x: u8) {
        use T::U; //~ ERROR imports cannot refer to type parameters
        use x as y; //~ ERROR imports cannot refer to local variables
    }
}
