// A call-site token resolves as if written at the call, and a mixed-site one as in `macro_rules!`.
//@ proc-macro: macros.rs
#![allow(unused)]
use macros::{call_site, mixed_site, same};
same! { fn passed() {} }
call_site! { fn printed() {} }
mixed_site! { fn mixed() {} }
macro_rules! wrap { () => {{ let own = 1; call_site!(own) + same!(own) }}; }
fn f(outer: u8) {
    let _ = (passed, printed, mixed, wrap!());
    let _ = same!(outer + in_same); //~ ERROR cannot find value `in_same` in this scope [E0425]
    let _ = call_site!(outer + in_call_site); //~ ERROR cannot find value `in_call_site` in this scope [E0425]
    let _ = mixed_site!(outer); //~ ERROR cannot find value `outer` in this scope [E0425]
    call_site!(let shared = 1;);
    mixed_site!(let hidden = 1; let _ = hidden;);
    let _ = (shared, hidden); //~ ERROR cannot find value `hidden` in this scope [E0425]
    let _: same!(Vec<InType>); //~ ERROR cannot find type `InType` in this scope [E0425]
    let same!(Some(bound)) = Some(1) else { return };
    let _ = bound;
}
