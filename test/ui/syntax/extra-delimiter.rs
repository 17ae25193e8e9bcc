// A delimiter that closes nothing.
fn f() {
}
} //~ ERROR unexpected closing delimiter: `}`
