// A block's items shadow outer locals, and its own locals shadow its items.
//@ check-pass
#![allow(unused, non_camel_case_types, non_upper_case_globals)]
fn f<T>(value: u8) {
    {
        fn inner() { value() }
        fn value() {}
        struct T;
        fn takes(_: T) {}
        const SIZE: usize = size;
        const size: usize = 1;
    }
    let function = 1;
    fn function() {}
    let _: u8 = function;
    let Vec = 1;
    let _: Vec<u8>;
    let u8 = 1;
    let _: u8 = u8;
    let (union, auto, default, macro_rules, raw, safe) = (1, 2, 3, 4, 5, 6);
    let _ = union + auto + default + macro_rules + raw + safe;
    let _ = &raw;
    let _ = &raw const raw;
}
