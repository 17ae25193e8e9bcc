// An inner item cannot use the generic parameters of the item around it.
#![allow(unused)]
fn outer<'a, T: Default, const N: usize>(_: &'a T) {
    fn function(_: T) { T::default(); }
    //~^ ERROR can't use generic parameters from outer item [E0401]
    //~| ERROR can't use generic parameters from outer item [E0401]
    struct Struct(T); //~ ERROR can't use generic parameters from outer item [E0401]
    enum Enum { Variant([u8; N]) } //~ ERROR can't use generic parameters from outer item [E0401]
    type Alias = T; //~ ERROR can't use generic parameters from outer item [E0401]
    static STATIC: Option<T> = None; //~ ERROR can't use generic parameters from outer item [E0401]
    const CONSTANT: usize = N; //~ ERROR can't use generic parameters from outer item [E0401]
    trait Skill { fn act(_: T); } //~ ERROR can't use generic parameters from outer item [E0401]
    impl Struct { fn method(_: T) {} } //~ ERROR can't use generic parameters from outer item [E0401]
    fn lifetime(_: &'a u8) {} //~ ERROR can't use generic parameters from outer item [E0401]
    fn shadows<T>(_: T) {}
    mod inner { fn f(_: T) {} } //~ ERROR cannot find type `T` in this scope [E0425]
    let _ = |_: T| N;
    let _ = const { N };
}
struct Thing(u8);
impl Thing {
    fn method() {
        fn inner() -> Self { loop {} } //~ ERROR can't use `Self` from outer item [E0401]
        const INNER: Option<Self> = None; //~ ERROR can't use `Self` from outer item [E0401]
    }
}
trait Outer {
    fn method() { fn inner(_: &Self) {} } //~ ERROR can't use `Self` from outer item [E0401]
}
