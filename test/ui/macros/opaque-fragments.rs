// Once matched, a fragment no longer matches tokens, unless it is an identifier, lifetime or token tree.
#![allow(unused)]
macro_rules! one { (1) => {}; }
macro_rules! word { (word) => {}; }
macro_rules! static_ { ('static) => {}; }
macro_rules! name { ($name:ident) => {}; }
macro_rules! pass_expr { ($to:ident, $x:expr) => { $to!($x); }; } //~ ERROR no rules expected `expr` metavariable
macro_rules! pass_literal { ($x:literal) => { one!($x); }; } //~ ERROR no rules expected `literal` metavariable
macro_rules! pass_ty { ($x:ty) => { word!($x); }; } //~ ERROR no rules expected `ty` metavariable
macro_rules! pass_path { ($x:path) => { word!($x); }; } //~ ERROR no rules expected `path` metavariable
macro_rules! pass_pat { ($x:pat) => { word!($x); }; } //~ ERROR no rules expected `pat` metavariable
macro_rules! pass_ident { ($x:ident) => { word!($x); }; }
macro_rules! pass_tt { ($x:tt) => { one!($x); }; }
macro_rules! pass_lifetime { ($x:lifetime) => { static_!($x); }; }
pass_expr!(one, 1);
pass_literal!(1);
pass_ty!(word);
pass_path!(word);
pass_pat!(word);
pass_ident!(word);
pass_tt!(1);
pass_lifetime!('static);
