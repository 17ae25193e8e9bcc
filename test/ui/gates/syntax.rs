// Unstable syntax is an error without its feature, even in code that `cfg` removes.
#![allow(unused)]
#[cfg(any())]
mod removed {
    macro modern() {}
    auto trait Automatic {}
    trait Alias = Send;
    const trait Constant {} //~ ERROR const trait impls are experimental [E0658]
    impl const Constant for u8 {} //~ ERROR const trait impls are experimental [E0658]
    fn bounds<T: [const] Constant>() {} //~ ERROR const trait impls are experimental [E0658]
}
fn body() {
    let _ = for<'a> |_: &'a u8| -> () {}; //~ ERROR `for<...>` binders for closures are experimental [E0658]
    super let kept = 1; //~ ERROR `super let` is experimental [E0658]
    1.match { _ => {} }; //~ ERROR postfix match is experimental [E0658]
    become body(); //~ ERROR `become` expression is experimental [E0658]
}
