// Labels are hygienic as locals are.
#![allow(unused)]
macro_rules! leave { () => { break 'outer }; } //~ ERROR use of undeclared label `'outer` [E0426]
macro_rules! repeat { ($body:expr) => { 'own: loop { $body } }; }
macro_rules! leave_given { ($label:lifetime) => { break $label }; }
fn f() {
    'outer: loop { leave!(); }
    repeat!(break 'own); //~ ERROR use of undeclared label `'own` [E0426]
    'given: loop { leave_given!('given); }
    'around: loop {
        macro_rules! inside { () => { break 'around }; }
        inside!();
    }
}
