// Macros that are used from other modules.
//@ check-pass
#[macro_use]
mod shared {
    macro_rules! used_outside { () => {}; }
    macro_rules! idle { () => {}; } //~ WARN unused macro definition: `idle` [unused_macros]
    macro_rules! defines { ($name:ident) => { macro_rules! $name { () => {}; } }; }
    macro_rules! calls { ($name:ident) => { $name!(); }; }
}
mod user { used_outside!(); defines!(made); defines!(unmade); calls!(made); }
//~^ WARN unused macro definition: `unmade` [unused_macros]
mod by_glob { macro_rules! globbed { () => {}; } pub(crate) use globbed; }
mod glob_user { use crate::by_glob::*; globbed!(); }
pub mod exported_import { macro_rules! inner { () => {}; } #[allow(unused_imports)] pub(crate) use inner; }
//~^ WARN unused macro definition: `inner` [unused_macros]
