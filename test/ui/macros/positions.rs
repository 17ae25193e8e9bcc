// A macro expands to items, members, statements, expressions, types or patterns.
#![allow(unused)]
macro_rules! same { ($($token:tt)*) => { $($token)* }; }
struct Thing;
same! { fn item() { in_item() } } //~ ERROR cannot find function `in_item` in this scope [E0425]
impl Thing { same! { fn method(_: InImpl) {} const SIZE: u8 = 0; } }
//~^ ERROR cannot find type `InImpl` in this scope [E0425]
trait Skill { same! { fn required(_: InTrait); } } //~ ERROR cannot find type `InTrait` in this scope [E0425]
extern "C" { same! { fn foreign(_: InForeign); } } //~ ERROR cannot find type `InForeign` in this scope [E0425]
type Type = same!(Vec<InType>); //~ ERROR cannot find type `InType` in this scope [E0425]
fn f() -> u8 {
    same!(let bound = in_statement; fn nested() {}); //~ ERROR cannot find value `in_statement` in this scope [E0425]
    same! { struct Local; }
    let same!(InPattern(inner)) = same!(in_expression + bound);
    //~^ ERROR cannot find tuple struct or tuple variant `InPattern` in this scope [E0531]
    //~| ERROR cannot find value `in_expression` in this scope [E0425]
    let _ = (inner, nested, Local, foreign);
    same!(1u8).count_ones();
    same! { 1u8 }.count_ones();
    same!();
    same! { let last = 1; last }
}
