pub mod twig;
#[path = "leaf.rs"]
pub mod beside;
pub mod inline {
    #[path = "bud.rs"]
    pub mod within;
}
