pub mod branch;
pub mod leaf;
#[cfg_attr(all(), path = "leaf.rs")]
pub mod chosen;
pub mod disabled;
