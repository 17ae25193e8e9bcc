// Slips that people bring from other languages.
#![allow(unused)]
struct Counter { count: u32 }
enum Color { Red, Rgb(u8, u8, u8), Named { name: String } }
impl Counter {
    fn new() -> Self { self { count: 0 } } //~ ERROR expected struct, variant or union type, found module `self` [E0574]
    fn get() -> u32 { self.count } //~ ERROR expected value, found module `self` [E0424]
    fn this(&self) -> self { loop {} } //~ ERROR expected type, found module `self` [E0573]
    fn static_call(&self) { self::new(); Counter.new(); self::Counter.count; }
    //~^ ERROR cannot find function `new` in module `self` [E0425]
    //~| ERROR expected value, found struct `Counter` [E0423]
    //~| ERROR expected value, found struct `self::Counter` [E0423]
}
fn f(text: string, list: Array<int>, any: Object) -> void {
//~^ ERROR cannot find type `string` in this scope [E0425]
//~| ERROR cannot find type `Array` in this scope [E0425]
//~| ERROR cannot find type `int` in this scope [E0425]
//~| ERROR cannot find type `Object` in this scope [E0425]
//~| ERROR cannot find type `void` in this scope [E0425]
    let _ = (null, nil, none, False, undefined);
    //~^ ERROR cannot find value `null` in this scope [E0425]
    //~| ERROR cannot find value `nil` in this scope [E0425]
    //~| ERROR cannot find value `none` in this scope [E0425]
    //~| ERROR cannot find value `False` in this scope [E0425]
    //~| ERROR cannot find value `undefined` in this scope [E0425]
    print("text"); //~ ERROR expected function, found macro `print` [E0423]
    console.log(text); //~ ERROR cannot find value `console` in this scope [E0425]
    std.io.stdin(); //~ ERROR expected value, found crate `std` [E0423]
    let _ = Color.Red; //~ ERROR expected value, found enum `Color` [E0423]
    let _ = vec[1]; //~ ERROR expected value, found macro `vec` [E0423]
    total = 0; //~ ERROR cannot find value `total` in this scope [E0425]
    for i in range(0, 9) {} //~ ERROR cannot find function `range` in this scope [E0425]
    let _ = String("text"); //~ ERROR expected function, tuple struct or tuple variant, found struct `String` [E0423]
    let _ = i32(1.0); //~ ERROR expected function, found builtin type `i32` [E0423]
    let _ = Option(1); //~ ERROR expected function, tuple struct or tuple variant, found enum `Option` [E0423]
    match Color::Red { Red(_) => {} Rgb(..) => {} Named { .. } => {} }
    //~^ ERROR cannot find tuple struct or tuple variant `Red` in this scope [E0531]
    //~| ERROR cannot find tuple struct or tuple variant `Rgb` in this scope [E0531]
    //~| ERROR cannot find struct, variant or union type `Named` in this scope [E0422]
}
