// Where each kind of binding is visible.
#![allow(unused)]
fn f(option: Option<u8>) {
    let own = own; //~ ERROR cannot find value `own` in this scope [E0425]
    let _ = later; //~ ERROR cannot find value `later` in this scope [E0425]
    let later = 1;
    { let inner = 1; }
    let _ = inner; //~ ERROR cannot find value `inner` in this scope [E0425]
    if let Some(found) = option { let _ = found; } else { let _ = found; }
    //~^ ERROR cannot find value `found` in this scope [E0425]
    while let Some(next) = option { let _ = next; }
    let _ = next; //~ ERROR cannot find value `next` in this scope [E0425]
    for item in item { let _ = item; } //~ ERROR cannot find value `item` in this scope [E0425]
    let _ = item; //~ ERROR cannot find value `item` in this scope [E0425]
    match option { Some(arm) if arm > 0 => arm, _ => arm }; //~ ERROR cannot find value `arm` in this scope [E0425]
    let Some(kept) = option else { let _ = kept; return }; //~ ERROR cannot find value `kept` in this scope [E0425]
    let _ = kept;
    let _ = |argument: u8| argument;
    let _ = argument; //~ ERROR cannot find value `argument` in this scope [E0425]
    let recursive = || recursive(); //~ ERROR cannot find function `recursive` in this scope [E0425]
    let whole @ Some(part) = option else { return };
    let _ = (whole, part);
    struct Point { x: u8, y: u8 }
    let x = 1;
    let Point { x: renamed, ref y } = Point { x, y }; //~ ERROR cannot find value `y` in this scope [E0425]
    (unbound, _) = (1, 2); //~ ERROR cannot find value `unbound` in this scope [E0425]
}
fn parameters_are_not_in_signatures(size: usize) -> [u8; size] { loop {} }
//~^ ERROR attempt to use a non-constant value in a constant [E0435]
