// Calls of the format macros that cannot expand.
#![allow(unused)]
fn f(text: &str) {
    println!(text); //~ ERROR format argument must be a string literal
    let _ = format!(); //~ ERROR requires at least a format string argument
    println!("{}" text); //~ ERROR expected `,`, found `text`
    println!("{}", 1 +); //~ ERROR expected expression, found end of macro arguments
    assert!(); //~ ERROR macro requires a boolean expression as an argument
}
