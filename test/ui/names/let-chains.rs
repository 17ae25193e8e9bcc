// Each `let` of a chain binds for what follows it.
//@ edition: 2024
#![allow(unused)]
fn f(option: Option<Option<u8>>) {
    if let Some(outer) = option && let Some(inner) = outer && inner > 0 { let _ = (outer, inner); }
    if early > 0 && let Some(Some(early)) = option {} //~ ERROR cannot find value `early` in this scope [E0425]
    if let Some(a) = option && let Some(a) = a {} else if let Some(b) = a {}
    //~^ ERROR cannot find value `a` in this scope [E0425]
    while let Some(first) = option && first.is_some() { let _ = first; }
    match option {
        Some(arm) if let Some(guard) = arm => { let _ = guard; }
        _ => { let _ = guard; } //~ ERROR cannot find value `guard` in this scope [E0425]
    }
}
