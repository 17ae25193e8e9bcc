// `$crate` in a matcher matches the `$crate` that a macro wrote, and not the keyword.
macro_rules! choose {
    (@ $crate::Jar) => { pub struct Dollar; };
    (@ crate::Jar) => { pub struct Keyword; };
    () => { choose!(@ $crate::Jar); };
}
choose!();
pub fn f(_: Dollar, _: Keyword) {} //~ ERROR cannot find type `Keyword` in this scope [E0425]
