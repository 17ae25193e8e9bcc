// `<T as Trait>::name` and `Trait::name` look in the trait.
#![allow(unused)]
trait Skill { type Out; const LEVEL: u8; fn act(); }
impl Skill for u8 { type Out = u8; const LEVEL: u8 = 0; fn act() {} }
struct Thing;
enum Choice { One }
fn f() {
    <u8 as Skill>::act();
    let _: <u8 as Skill>::Out = <u8 as Skill>::LEVEL;
    let _ = <u8 as Skill>::Out::MAX;
    <u8 as Skill>::gone(); //~ ERROR cannot find method or associated constant `gone` in trait `Skill` [E0576]
    let _ = <u8 as Skill>::GONE; //~ ERROR cannot find method or associated constant `GONE` in trait `Skill` [E0576]
    let _: <u8 as Skill>::Gone; //~ ERROR cannot find associated type `Gone` in trait `Skill` [E0576]
    let _: <u8 as Skill>::act; //~ ERROR expected associated type, found associated function `Skill::act` [E0575]
    let _ = <u8 as Skill>::Out;
    //~^ ERROR expected method or associated constant, found associated type `Skill::Out` [E0575]
    <Gone as Skill>::act(); //~ ERROR cannot find type `Gone` in this scope [E0425]
    <u8 as Gone>::act(); //~ ERROR cannot find trait `Gone` in this scope [E0405]
    <u8 as gone::Skill>::act(); //~ ERROR cannot find module or crate `gone` in this scope [E0433]
    <u8 as Thing>::act(); //~ ERROR expected trait, found struct `Thing` [E0404]
    let _: <u8 as Choice>::One; //~ ERROR expected trait, found enum `Choice` [E0404]
    let _: <<u8 as Skill>::Gone as Skill>::Out; //~ ERROR cannot find associated type `Gone` in trait `Skill` [E0576]
}
