// A lone name in generic arguments is a type or else a constant; an expression cannot use parameters.
#![allow(unused)]
struct Sized<const N: usize>;
const FOUR: usize = 4;
mod place { pub const FIVE: usize = 5; }
fn f<T, const N: usize>() {
    let _: Sized<N>;
    let _: Sized<{ N }>;
    let _: Sized<FOUR>;
    let _: Sized<{ place::FIVE + FOUR }>;
    let _: [u8; N];
    let _ = [0; N];
    f::<T, N>();
    let _: Sized<{ GONE }>; //~ ERROR cannot find value `GONE` in this scope [E0425]
    let _: Sized<{ N + 1 }>; //~ ERROR generic parameters may not be used in const operations
    let _: [u8; size_of::<T>()]; //~ ERROR generic parameters may not be used in const operations
    let _: N; //~ ERROR expected type, found const parameter `N` [E0573]
}
enum Numbers<const N: isize> { First = N } //~ ERROR generic parameters may not be used in enum discriminant values
