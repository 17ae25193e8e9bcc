// Functions capture nothing, and constants are computed before any variable exists.
#![allow(unused)]
struct Sized<const N: usize>;
fn f(size: usize) {
    let local = 1;
    fn inner() -> usize { size + local }
    //~^ ERROR can't capture dynamic environment in a fn item [E0434]
    //~| ERROR can't capture dynamic environment in a fn item [E0434]
    struct Holder;
    impl Holder { fn method() -> usize { local } } //~ ERROR can't capture dynamic environment in a fn item [E0434]
    const CONSTANT: usize = size; //~ ERROR attempt to use a non-constant value in a constant [E0435]
    static STATIC: usize = local; //~ ERROR attempt to use a non-constant value in a constant [E0435]
    let _ = [0u8; size]; //~ ERROR attempt to use a non-constant value in a constant [E0435]
    let _: [u8; local]; //~ ERROR attempt to use a non-constant value in a constant [E0435]
    let _: Sized<{ size }>; //~ ERROR attempt to use a non-constant value in a constant [E0435]
    enum Numbers { First = local } //~ ERROR attempt to use a non-constant value in a constant [E0435]
    let _ = const { local }; //~ ERROR attempt to use a non-constant value in a constant [E0435]
    let _ = || size;
    let _ = async { size };
    let _ = [0u8; { let own = 1; own }];
    mod far { fn g() -> usize { local } } //~ ERROR cannot find value `local` in this scope [E0425]
}
