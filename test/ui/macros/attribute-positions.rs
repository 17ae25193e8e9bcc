// An unknown attribute is found wherever an attribute can stand.
#![allow(unused)]
struct Fields { #[gone] field: u8 } //~ ERROR cannot find attribute `gone` in this scope
struct Tuple(#[gone] u8); //~ ERROR cannot find attribute `gone` in this scope
enum Variants { #[gone] One } //~ ERROR cannot find attribute `gone` in this scope
fn generics<#[gone] 'a, #[gone] T>(#[gone] parameter: u8) {}
//~^ ERROR cannot find attribute `gone` in this scope
//~| ERROR cannot find attribute `gone` in this scope
//~| ERROR cannot find attribute `gone` in this scope
impl Fields { #[gone] fn method() {} } //~ ERROR cannot find attribute `gone` in this scope
trait Skill { #[gone] fn method(); } //~ ERROR cannot find attribute `gone` in this scope
extern "C" { #[gone] fn foreign(); } //~ ERROR cannot find attribute `gone` in this scope
#[cfg_attr(all(), inline, gone)] //~ ERROR cannot find attribute `gone` in this scope
fn conditional() {}
#[cfg_attr(any(), gone)]
fn never() {}
mod inner { #![gone] } //~ ERROR cannot find attribute `gone` in this scope
fn body() {
    #[gone] //~ ERROR cannot find attribute `gone` in this scope
    let _ = 1;
    match 1 { #[gone] _ => {} } //~ ERROR cannot find attribute `gone` in this scope
    let _ = Fields { #[gone] field: 1 }; //~ ERROR cannot find attribute `gone` in this scope
    let Fields { #[gone] field } = loop {}; //~ ERROR cannot find attribute `gone` in this scope
}
#[derive(Clone)]
enum NotDefault { #[default] One } //~ ERROR cannot find attribute `default` in this scope
