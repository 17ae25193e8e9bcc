// A label is visible inside its loop or block, but not in closures, async blocks or items there.
#![allow(unused)]
fn fine() {
    'outer: for _ in 0..1 { 'inner: while true { continue 'outer; break 'inner; } }
    let _ = 'block: { break 'block 1 };
    'same: loop { 'same: loop { break 'same; } }
    'condition: while { break 'condition; true } {}
}
fn undeclared<'lifetime>() {
    loop { break 'gone; } //~ ERROR use of undeclared label `'gone` [E0426]
    loop { continue 'gone; } //~ ERROR use of undeclared label `'gone` [E0426]
    'ended: loop {}
    loop { break 'ended; } //~ ERROR use of undeclared label `'ended` [E0426]
    'own: for _ in { loop { break 'own; } 0..1 } {} //~ ERROR use of undeclared label `'own` [E0426]
    loop { break 'lifetime; } //~ ERROR use of undeclared label `'lifetime` [E0426]
    'label: loop { let _: &'label u8; } //~ ERROR use of undeclared lifetime name `'label` [E0261]
}
fn unreachable() {
    'outer: loop {
        let _ = || loop { break 'outer; }; //~ ERROR use of unreachable label `'outer` [E0767]
        let _ = async { loop { continue 'outer; } }; //~ ERROR use of unreachable label `'outer` [E0767]
        fn inner() { loop { break 'outer; } } //~ ERROR use of unreachable label `'outer` [E0767]
    }
}
