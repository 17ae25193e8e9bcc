// A statement that lacks its semicolon at the end of a line.
#![allow(unused)]
fn f() {
    let first = 1 //~ ERROR expected `;`, found keyword `let`
    let second = 2;
}
fn g() {
    f() //~ ERROR expected `;`, found `f`
    f();
}
