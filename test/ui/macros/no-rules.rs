// A call that no rule matches is reported at the token that got furthest.
#![allow(unused)]
macro_rules! nothing { () => {}; }
macro_rules! name { ($name:ident) => {}; }
macro_rules! pair { ($a:expr, $b:expr) => {}; }
macro_rules! choice { (a b c) => {}; (a b d e) => {}; (z) => {}; }
macro_rules! grouped { ([$a:ident]) => {}; }
macro_rules! some { ($($a:ident),+) => {}; }
macro_rules! optional { ($(a)?) => {}; }
nothing!(word); //~ ERROR no rules expected `word`
nothing!(fn); //~ ERROR no rules expected keyword `fn`
nothing!(self); //~ ERROR no rules expected keyword `self`
nothing!(_); //~ ERROR no rules expected reserved identifier `_`
nothing!(abstract); //~ ERROR no rules expected reserved keyword `abstract`
nothing!(r#raw); //~ ERROR no rules expected `r#raw`
nothing!(1); //~ ERROR no rules expected `1`
nothing!("text"); //~ ERROR no rules expected `"text"`
nothing!('a); //~ ERROR no rules expected `'a`
nothing!(=>); //~ ERROR no rules expected `=>`
nothing!([]); //~ ERROR no rules expected `[`
nothing!(/** docs */); //~ ERROR no rules expected `#`
name!(); //~ ERROR unexpected end of macro invocation
name!(_); //~ ERROR no rules expected reserved identifier `_`
name!(a b); //~ ERROR no rules expected `b`
name!(a::b); //~ ERROR no rules expected `::`
pair!(1); //~ ERROR unexpected end of macro invocation
pair!(1,); //~ ERROR unexpected end of macro invocation
pair!(1; 2); //~ ERROR no rules expected `;`
pair!(1, 2,); //~ ERROR no rules expected `,`
choice!(a b d f); //~ ERROR no rules expected `f`
choice!(a b); //~ ERROR unexpected end of macro invocation
grouped!((a)); //~ ERROR no rules expected `(`
grouped!([a b]); //~ ERROR no rules expected `b`
grouped!([]); //~ ERROR no rules expected `]`
some!(); //~ ERROR unexpected end of macro invocation
some!(a b); //~ ERROR no rules expected `b`
some!(a,); //~ ERROR unexpected end of macro invocation
optional!(a a); //~ ERROR no rules expected `a`
fn f() { let _ = vec![1; 2; 3]; assert_eq!(1); }
//~^ ERROR no rules expected `;`
//~| ERROR unexpected end of macro invocation
