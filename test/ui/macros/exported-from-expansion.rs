// An exported macro that a macro defined cannot be reached by an absolute path in its own crate.
#![allow(unused)]
macro_rules! define { () => { #[macro_export] macro_rules! made { () => {}; } }; }
define!();
made!();
mod user { use crate::made; }
//~^ ERROR macro-expanded `macro_export` macros from the current crate cannot be referred to by absolute paths [macro_expanded_macro_exports_accessed_by_absolute_paths]
