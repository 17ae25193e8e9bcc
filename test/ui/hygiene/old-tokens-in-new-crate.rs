// A token keeps the edition of the crate that wrote it.
//@ check-pass
//@ aux-crate: old=from-2015.rs
#![allow(unused)]
mod at_root { pub struct Thing; }
mod user {
    old::old_names!();
    old::old_import!();
    old::old_pattern!(1 | 2);
    old::old_trait!();
    fn f(_: Thing) {
        r#async();
        let _ = old::old_global!();
        old::old_panic!();
    }
}
