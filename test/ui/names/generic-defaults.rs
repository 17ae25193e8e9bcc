// A default sees only the parameters before it, and a const parameter's type sees none.
#![allow(unused)]
struct Forward<A = B, B = u8>(A, B);
//~^ ERROR generic parameter defaults cannot reference parameters before they are declared [E0128]
struct Itself<A = Box<A>>(A);
//~^ ERROR generic parameter defaults cannot reference parameters before they are declared [E0128]
struct Backward<A = u8, B = Vec<A>>(A, B);
struct Constants<const A: usize = B, const B: usize = 1>;
//~^ ERROR generic parameter defaults cannot reference parameters before they are declared [E0128]
struct WithSelf<A = Box<Self>>(A); //~ ERROR generic parameters cannot use `Self` in their defaults [E0735]
trait Skill<A: ?Sized = Self> {}
struct Typed<T, const N: T>(T);
//~^ ERROR the type of const parameters must not depend on other generic parameters [E0770]
fn later_bound<A: Into<B>, B>() {}
