// A `macro_rules!` wins over an import of its own module, but not over one in a nearer block.
#![allow(unused)]
mod source {
    macro_rules! other { () => {}; }
    pub(crate) use other as tune;
}
mod same_module {
    macro_rules! tune { () => {}; }
    use crate::source::tune;
    tune!();
}
mod nearer_block {
    macro_rules! tune { () => {}; }
    fn f() {
        use crate::source::tune;
        tune!(); //~ ERROR `tune` is ambiguous [E0659]
    }
}
mod nearer_textual {
    use crate::source::tune;
    fn f() {
        macro_rules! tune { () => {}; }
        tune!();
    }
}
