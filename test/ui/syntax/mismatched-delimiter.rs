// A delimiter that closes another's group.
fn f() {
    drop((1, 2); //~ ERROR mismatched closing delimiter: `}`
} //~ ERROR mismatched closing delimiter: `}`
