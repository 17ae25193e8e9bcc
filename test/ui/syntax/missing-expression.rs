// An expression is cut short.
#![allow(unused)]
fn f() {
    let value = ; //~ ERROR expected expression, found `;`
}
