// With its feature, unstable syntax is accepted and resolved.
//@ rustc-env: RUSTC_BOOTSTRAP=1
//@ edition: 2024
#![feature(auto_traits, box_patterns, const_trait_impl, decl_macro, default_field_values, extern_types, gen_blocks)]
#![feature(import_trait_associated_functions, macro_metavar_expr, macro_metavar_expr_concat, negative_impls)]
#![feature(never_type, postfix_match, super_let, trait_alias, try_blocks, closure_lifetime_binder)]
#![allow(unused, incomplete_features)]
use Default::default;
trait Alias = Send + Gone; //~ ERROR cannot find trait `Gone` in this scope [E0405]
auto trait Automatic {}
struct Fields { size: u8 = LOST } //~ ERROR cannot find value `LOST` in this scope [E0425]
impl !Automatic for Fields {}
const trait Constant { fn act(); }
impl const Constant for u8 { fn act() {} }
const fn bounds<T: [const] Constant + [const] Absent>() {} //~ ERROR cannot find trait `Absent` in this scope [E0405]
unsafe extern "C" { type Opaque; }
macro_rules! counted { ($($name:ident)*) => { $(const ${concat($name, _INDEX)}: usize = ${index()} + ${len()};)* const ALL: usize = ${count($name)}; }; }
counted!(A B);
fn f(boxed: Box<u8>, _: &Opaque) -> ! {
    let box inner = boxed;
    let _: Option<u8> = try { inner + in_try }; //~ ERROR cannot find value `in_try` in this scope [E0425]
    let _ = { super let kept = 1; &kept };
    let _ = gen { yield in_gen; }; //~ ERROR cannot find value `in_gen` in this scope [E0425]
    let _ = inner.match { bound => bound };
    let _ = for<'a> |_: &'a u8| -> usize { A_INDEX + B_INDEX + ALL + default::<usize>() };
    loop {}
}
