// `#[test]` removes its function unless the crate is built as a test.
//@ revisions: library tests
//@[library] check-pass
//@[tests] compile-flags: --test
#![allow(unused)]
#[test]
#[should_panic(expected = "no")]
#[ignore]
fn checks() { gone(); } //[tests]~ ERROR cannot find function `gone` in this scope [E0425]
#[cfg(test)]
mod tests {
    use super::*;
    #[test]
    fn calls() { checks(); lost(); } //[tests]~ ERROR cannot find function `lost` in this scope [E0425]
}
