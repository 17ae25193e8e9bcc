// A glob re-exports nothing if its module's own items hide all that it finds.
//@ check-pass
mod source { pub struct Thing; }
pub mod hides { pub use crate::source::*; pub struct Thing; }
//~^ WARN unused import: `crate::source::*` [unused_imports]
pub mod hides_the_type { pub use crate::source::*; pub struct Thing {} }
