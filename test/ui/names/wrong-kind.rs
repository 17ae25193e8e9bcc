// A name that resolves to the wrong kind of thing.
#![allow(unused)]
mod module {}
struct Braced { field: u8 }
struct Tuple(u8);
enum Choice { Unit, Tuple(u8) }
trait Skill {}
type Alias = Braced;
union Overlay { field: u8 }
fn function() {}
const CONSTANT: u8 = 0;
static STATIC: u8 = 0;
macro_rules! bang { () => {}; }

fn as_value<T>() {
    let _ = module; //~ ERROR expected value, found module `module` [E0423]
    let _ = Braced; //~ ERROR expected value, found struct `Braced` [E0423]
    let _ = Choice; //~ ERROR expected value, found enum `Choice` [E0423]
    let _ = Skill; //~ ERROR expected value, found trait `Skill` [E0423]
    let _ = Alias; //~ ERROR expected value, found type alias `Alias` [E0423]
    let _ = Overlay; //~ ERROR expected value, found union `Overlay` [E0423]
    let _ = T; //~ ERROR expected value, found type parameter `T` [E0423]
    let _ = u8; //~ ERROR expected value, found builtin type `u8` [E0423]
    let _ = bang; //~ ERROR expected value, found macro `bang` [E0423]
    let _ = std; //~ ERROR expected value, found crate `std` [E0423]
    let _ = std::mem; //~ ERROR expected value, found module `std::mem` [E0423]
    let _ = Clone; //~ ERROR expected value, found trait `Clone` [E0423]
    let _ = inline; //~ ERROR expected value, found built-in attribute `inline` [E0423]
    let _ = rustfmt; //~ ERROR expected value, found tool module `rustfmt` [E0423]
    let _ = String.new(); //~ ERROR expected value, found struct `String` [E0423]
    let _ = module.call(); //~ ERROR expected value, found module `module` [E0423]
}
fn as_function() {
    Braced(1); //~ ERROR expected function, tuple struct or tuple variant, found struct `Braced` [E0423]
    Choice(1); //~ ERROR expected function, tuple struct or tuple variant, found enum `Choice` [E0423]
    module(); //~ ERROR expected function, found module `module` [E0423]
    Alias(1); //~ ERROR expected function, tuple struct or tuple variant, found type alias `Alias` [E0423]
    println("text"); //~ ERROR expected function, found macro `println` [E0423]
    bang(); //~ ERROR expected function, found macro `bang` [E0423]
    u8(1); //~ ERROR expected function, found builtin type `u8` [E0423]
}
fn as_type(local: u8) {
    let _: module; //~ ERROR expected type, found module `module` [E0573]
    let _: function; //~ ERROR expected type, found function `function` [E0573]
    let _: CONSTANT; //~ ERROR expected type, found constant `CONSTANT` [E0573]
    let _: STATIC; //~ ERROR expected type, found static `STATIC` [E0573]
    let _: Choice::Unit; //~ ERROR expected type, found variant `Choice::Unit` [E0573]
    let _: local; //~ ERROR expected type, found local variable `local` [E0573]
    let _: bang; //~ ERROR expected type, found macro `bang` [E0573]
    let _: Some; //~ ERROR expected type, found variant `Some` [E0573]
    let _: std; //~ ERROR expected type, found crate `std` [E0573]
}
fn as_trait<T: Braced + Choice + module + Alias + function + u8, U: T>(_: &dyn Tuple) {}
//~^ ERROR expected trait, found struct `Braced` [E0404]
//~| ERROR expected trait, found enum `Choice` [E0404]
//~| ERROR expected trait, found module `module` [E0404]
//~| ERROR expected trait, found type alias `Alias` [E0404]
//~| ERROR expected trait, found function `function` [E0404]
//~| ERROR expected trait, found builtin type `u8` [E0404]
//~| ERROR expected trait, found type parameter `T` [E0404]
//~| ERROR expected trait, found struct `Tuple` [E0404]
impl Braced for u8 {} //~ ERROR expected trait, found struct `Braced` [E0404]
impl Debug for Braced {} //~ ERROR expected trait, found derive macro `Debug` [E0404]
fn as_struct<T>(local: u8) {
    let _ = Choice {}; //~ ERROR expected struct, variant or union type, found enum `Choice` [E0574]
    let _ = module {}; //~ ERROR expected struct, variant or union type, found module `module` [E0574]
    let _ = Skill {}; //~ ERROR expected struct, variant or union type, found trait `Skill` [E0574]
    let _ = function {}; //~ ERROR expected struct, variant or union type, found function `function` [E0574]
    let _ = T {}; //~ ERROR expected struct, variant or union type, found type parameter `T` [E0574]
    let _ = u8 {}; //~ ERROR expected struct, variant or union type, found builtin type `u8` [E0574]
    let _ = local {}; //~ ERROR expected struct, variant or union type, found local variable `local` [E0574]
    let Choice { .. } = loop {}; //~ ERROR expected struct, variant or union type, found enum `Choice` [E0574]
}
