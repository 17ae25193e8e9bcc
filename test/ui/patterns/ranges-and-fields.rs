// Range ends are values, and field shorthands are bindings.
#![allow(unused, non_snake_case)]
const LOW: u8 = 0;
struct Fields { LOW: u8, plain: u8 }
mod place { pub const HIGH: u8 = 9; }
fn f(fields: Fields) {
    match 1 { LOW..place::HIGH => {} place::HIHG.. => {} ..=LWO => {} u8::MIN..=<u8>::MAX => {} }
    //~^ ERROR cannot find value `HIHG` in module `place` [E0425]
    //~| ERROR cannot find value `LWO` in this scope [E0425]
    match fields { Fields { LOW, plain } => plain, Fields { ref mut plain, .. } => *plain };
    let [first, rest @ .., rest] = [1, 2, 3];
    //~^ ERROR identifier `rest` is bound more than once in the same pattern [E0416]
    let (Ok(both) | Err(both), both) = (Ok::<u8, u8>(1), 1);
    //~^ ERROR identifier `both` is bound more than once in the same pattern [E0416]
}
