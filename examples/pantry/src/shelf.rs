//! What stands on the shelf.

/// A labelled jar.
pub struct Jar {
    pub label: &'static str,
    pub grams: u32,
}
