// The operands of `asm!` are expressions.
#![allow(unused)]
use std::arch::asm;
fn target() {}
unsafe fn f(given: usize) {
    let result: usize;
    asm!("/* {0} {1} {name} */", in(reg) given, out(reg) result, name = sym target, options(nostack));
    asm!("/* {} */", in(reg) gone); //~ ERROR cannot find value `gone` in this scope [E0425]
    asm!("/* {} */", inout(reg) given => lost); //~ ERROR cannot find value `lost` in this scope [E0425]
    asm!("/* {} */", sym absent); //~ ERROR cannot find value `absent` in this scope [E0425]
    asm!("/* {} */", const MISSING); //~ ERROR cannot find value `MISSING` in this scope [E0425]
}
