// Closures, async blocks and their parameters.
#![allow(unused)]
async fn f<T>(given: T, (a, _): (u8, u8), ref b: u8) -> impl Sized {
    let _ = async move { let inner = given; gone.await }; //~ ERROR cannot find value `gone` in this scope [E0425]
    let _ = async |x: T, y: Gone| -> Lost { (x, y, a, b, z) };
    //~^ ERROR cannot find type `Gone` in this scope [E0425]
    //~| ERROR cannot find type `Lost` in this scope [E0425]
    //~| ERROR cannot find value `z` in this scope [E0425]
    let _ = |(p, q)| |r| (p, q, r, s); //~ ERROR cannot find value `s` in this scope [E0425]
    let _ = move || { let own = 1; move || own };
    own //~ ERROR cannot find value `own` in this scope [E0425]
}
