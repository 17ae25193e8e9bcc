// A macro is used when it is called or exported.
//@ check-pass
macro_rules! idle { () => {}; } //~ WARN unused macro definition: `idle` [unused_macros]
macro_rules! _excused { () => {}; }
macro_rules! replaced { () => {}; } //~ WARN unused macro definition: `replaced` [unused_macros]
macro_rules! replaced { () => {}; }
replaced!();
macro_rules! only_itself { () => { only_itself!(); }; } //~ WARN unused macro definition: `only_itself` [unused_macros]
macro_rules! only_by_idle { () => {}; } //~ WARN unused macro definition: `only_by_idle` [unused_macros]
macro_rules! idle_caller { () => { only_by_idle!(); }; } //~ WARN unused macro definition: `idle_caller` [unused_macros]
macro_rules! only_inactive { () => {}; } //~ WARN unused macro definition: `only_inactive` [unused_macros]
#[cfg(any())]
only_inactive!();
#[macro_export]
macro_rules! exported { () => {}; }
macro_rules! imported { () => {}; } //~ WARN unused macro definition: `imported` [unused_macros]
pub(crate) use imported; //~ WARN unused import: `imported` [unused_imports]
macro_rules! by_path { () => {}; }
pub(crate) use by_path as renamed;
macro_rules! in_body { () => { 1 }; }
macro_rules! eagerly { () => { "text" }; }
macro_rules! in_attribute { () => { "docs" }; }
#[doc = in_attribute!()]
pub fn f() -> u8 {
    macro_rules! local { () => {}; } //~ WARN unused macro definition: `local` [unused_macros]
    self::renamed!();
    println!(concat!(eagerly!()));
    in_body!()
}
