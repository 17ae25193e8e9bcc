//! A small library that compiles. The program in `main.rs` does not: it has a typo.

use std::collections::BTreeMap;

pub mod shelf;

use shelf::Jar;

/// What the jars hold together, up to `limit`.
pub fn total(first: &Jar, second: &Jar, limit: u32) -> u32 {
    let sum = first.grams + second.grams;
    if sum > limit { limit } else { sum }
}

/// The jars by their labels.
pub fn index(jars: &[Jar]) -> BTreeMap<&str, &Jar> {
    jars.iter().map(|jar| (jar.label, jar)).collect()
}
