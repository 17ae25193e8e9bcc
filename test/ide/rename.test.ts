// Rename. A fixture marks each name that must change, or gives the text that must result.
import { describe, expect, test } from "vitest";
import { Refusal } from "../../server/src/ide/rename/refusal.ts";
import { prepareRename, rename } from "../../server/src/ide/rename/rename.ts";
import type { FileRange } from "../../server/src/model/diagnostic.ts";
import { fixture } from "../harness/fixture.ts";

const places = (ranges: readonly FileRange[]) => ranges.map(({ file, start, end }) => `${file} ${start} ${end}`).sort();

const marking: Record<string, string> = {
  "re-exports, and not the name after `as`": `
    //- /app.rs crate:app deps:shelf
    use shelf::{«Jar», inner::«Jar» as Pot};
    fn f(_: «Jar», _: Pot) {}
    //- /shelf.rs crate:shelf
    pub mod inner { pub struct «Jar$0»; }
    pub use inner::«Jar»;`,
  "the name after `as`, and not the original": `
    mod inner { pub struct Jar; }
    mod outer { pub use crate::inner::Jar as «Pot»; }
    use outer::«Pot»;
    fn f(_: «Pot$0», _: inner::Jar) {}`,
  "a trait's member from one of its impls": `
    trait Open { type Lid; fn «open»(&self); }
    struct Jar; struct Tin;
    impl Open for Jar { type Lid = (); fn «open$0»(&self) {} }
    macro_rules! opens { ($t:ty) => { impl Open for $t { type Lid = (); fn «open»(&self) {} } } }
    opens!(Tin);
    fn f(any: &dyn Open<Lid = ()>) { any.«open»(); Tin.«open»(); }`,
  "an associated type": `
    trait Open { type «Lid$0»; }
    impl Open for u8 { type «Lid» = (); }
    fn f<T: Open<«Lid» = ()>>(_: T::«Lid», _: <u8 as Open>::«Lid») {}`,
  "two fields that one macro names with one token": `
    struct Jar { «size$0»: u8 }
    struct Tin { «size»: u8 }
    struct Bag { size: u8 }
    macro_rules! size_of { ($e:expr) => { $e.«size» } }
    fn f(jar: Jar, tin: Tin, bag: Bag) -> u8 { size_of!(jar) + size_of!(tin) + bag.size }`,
  "a field and a method that a macro declares with one token": `
    macro_rules! jar { ($name:ident) => {
      struct Jar { $name: u8 }
      impl Jar { fn $name(&self) -> u8 { self.$name } fn new($name: u8) -> Jar { Jar { $name } } }
    } }
    jar!(«size»);
    fn f(jar: Jar) -> u8 { jar.«size$0» + jar.«size»() }`,
  "a variable of a macro's own": `
    macro_rules! twice { ($e:expr) => { { let «value$0» = $e; «value» + «value» } } }
    fn f(value: u8) -> u8 { twice!(value) + twice!(1) }`,
  "a macro, where it calls itself and in a built-in macro": `
    macro_rules! «word$0» { () => { «word»!(1) }; (1) => { "a" }; (2) => { «word»!() } }
    const A: &str = «word»!();
    const B: &str = concat!(«word»!(1), "b");`,
  "a macro that `macro_use` lists": `
    //- /app.rs crate:app deps:shelf
    #[macro_use(«jar»)] extern crate shelf;
    «jar»!();
    //- /shelf.rs crate:shelf
    #[macro_export] macro_rules! «jar$0» { () => {} }`,
  "a macro's variable": `
    macro_rules! pair { ($«a$0»:expr, $b:expr) => { ($«a», $b) }; ($a:expr) => { $a } }`,
  "paths in a rule that nothing calls": `
    pub struct «Jar$0»;
    #[macro_export] macro_rules! jar { (Jar) => { ($crate::«Jar», ::other::Jar) } }`,
  "an associated function in a rule that nothing calls": `
    pub struct Jar; pub struct Tin;
    impl Jar { pub fn «new$0»() {} }
    impl Tin { pub fn new() {} }
    #[macro_export] macro_rules! both { () => { ($crate::Jar::«new»(), $crate::Tin::new()) } }`,
  "a trait's member in a rule that nothing calls": `
    pub trait Open<T> { fn «open$0»(&self); }
    pub trait Other { fn open(&self); }
    #[macro_export] macro_rules! m { ($t:ty) => {
      impl $crate::Open<u8> for $t { fn «open»(&self) {} }
      impl $crate::Other for $t { fn open(&self) {} }
      impl $t { fn open(&self) {} }
    } }`,
  "past unknown types from which the symbol is out of reach": `
    mod shelf { pub trait Open { fn «open$0»(&self); } }
    fn f() { missing().open() }`,
  "a format string's captures": `
    fn f(«size$0»: usize) { format_args!("size {«size»} {{size}} {«size»:>«size»$}"); format_args!("{size}", size = 1); }`,
  "a variable of two alternatives": `
    fn f(pair: (u8, u8)) -> u8 { match pair { («n», 0) | (0, «n$0») => «n», (n, _) => n } }`,
  "code that cfg leaves out": `
    //- /lib.rs
    pub struct Jar;
    impl Jar { pub fn «open$0»(&self) {} }
    #[cfg(windows)] mod windows;
    fn f(jar: Jar) { #[cfg(test)] jar.«open»(); }
    //- /windows.rs
    struct Door;
    impl Door { fn open(&self) {} }
    fn f(jar: crate::Jar) { jar.«open»(); Door.open(); }`,
  "from code that cfg leaves out": `
    //- /lib.rs
    #[cfg(windows)] mod windows;
    #[cfg(windows)] pub use windows::«Handle»;
    //- /windows.rs
    pub struct «Handle$0»;`,
  "alternatives under cfg": `
    #[cfg(never)] fn «size»() -> u8 { 1 }
    #[cfg(not(never))] fn «size$0»() -> u8 { 2 }
    fn f() -> u8 { «size»() }
    #[cfg(never)] mod tests { use super::*; fn size() {} }`,
  "the members of alternatives that globs bring": `
    #[cfg(not(never))] mod one { pub struct Poll; impl Poll { pub fn «wait»(&self) {} } }
    #[cfg(never)] mod two { pub struct Poll; impl Poll { pub fn «wait»(&self) {} } }
    #[cfg(never)] mod other { pub struct Poll; impl Poll { pub fn wait(&self) {} } }
    #[cfg(not(never))] use one::*;
    #[cfg(never)] use two::*;
    fn f(poll: Poll) { poll.«wait$0»() }`,
  "alternatives in modules with one alias": `
    #[cfg(not(never))] mod one { pub fn «wait»() {} }
    #[cfg(never)] mod two { pub fn «wait»() {} }
    #[cfg(not(never))] use one as sys;
    #[cfg(never)] use two as sys;
    fn f() { sys::«wait$0»() }`,
  "alternatives in the files that `cfg_attr` chooses from": `
    //- /lib.rs
    #[cfg_attr(never, path = "two.rs")] #[cfg_attr(not(never), path = "one.rs")] mod sys;
    fn f() { sys::«wait$0»() }
    //- /one.rs
    pub fn «wait»() {}
    //- /two.rs
    pub fn «wait»() {}`,
  "a variable with alternatives": `
    fn f() -> u8 { #[cfg(never)] let «n» = 1; #[cfg(not(never))] let «n$0» = 2; #[cfg(never)] let «n» = «n» + 1; «n» }`,
  "a field with alternatives": `
    struct Jar { #[cfg(not(never))] «size$0»: u8, #[cfg(never)] «size»: u16 }
    fn f(jar: Jar) { jar.«size»; }`,
};

const rewriting: Record<string, readonly [before: string, name: string, after: string]> = {
  "a shorthand's field": [
    "struct J { a$0: u8 } fn f(a: u8) { let J { ref mut a } = J { a }; }",
    "b",
    "struct J { b: u8 } fn f(a: u8) { let J { b: ref mut a } = J { b: a }; }",
  ],
  "a shorthand's variable": [
    "struct J { a: u8 } fn f(J { mut a$0 }: J) -> J { J { a } }",
    "b",
    "struct J { a: u8 } fn f(J { a: mut b }: J) -> J { J { a: b } }",
  ],
  "into a shorthand": [
    "struct J { a: u8 } fn f(J { a: b$0 }: J) -> J { J { a: b } }",
    "a",
    "struct J { a: u8 } fn f(J { a }: J) -> J { J { a } }",
  ],
  "one of two things that an import brings": [
    "mod m { pub fn a$0() {} pub mod a {} } use m::a; mod n { use crate::m::{a as c}; }",
    "b",
    "mod m { pub fn b() {} pub mod a {} } use m::{a, b}; mod n { use crate::m::{a as c, b as c}; }",
  ],
  "to a keyword": [
    'fn f(a$0: u8) { format_args!("{a}"); a; }',
    "type",
    'fn f(r#type: u8) { format_args!("{type}"); r#type; }',
  ],
  "from a raw identifier": ["fn r#try$0() {} fn f() { r#try() }", "r#attempt", "fn attempt() {} fn f() { attempt() }"],
  "a lifetime": ["fn f<'a$0>(x: &'a u8) -> &'a u8 { x }", "b", "fn f<'b>(x: &'b u8) -> &'b u8 { x }"],
  "a label": ["fn f() { 'a: loop { break 'a$0 } 'b: loop {} }", "'b", "fn f() { 'b: loop { break 'b } 'b: loop {} }"],
  "to a name that is shadowed without harm": [
    "fn f(a: u8) -> u8 { let b$0 = a + 1; b }",
    "a",
    "fn f(a: u8) -> u8 { let a = a + 1; a }",
  ],
  "a foreign function": ['extern "C" { pub fn a$0(); }', "b", 'extern "C" { #[link_name = "a"] pub fn b(); }'],
};

const refusals: Record<string, readonly [source: string, name: string, reason: RegExp]> = {
  "no identifier": ["fn a$0() {}", "1 + 1", /not a valid identifier/],
  "a lifetime for a function": ["fn a$0() {}", "'b", /not a valid identifier/],
  "a path keyword": ["fn a$0() {}", "self", /reserved/],
  "`'static`": ["fn f<'a$0>() {}", "'static", /reserved/],
  "no name": ["fn a() {$0}", "b", /no name here/],
  "a library's item": ["fn f(_: Option$0<u8>) {}", "B", /`core`, outside the workspace/],
  "a library trait's member": [
    "struct J; impl Clone for J { fn clone$0(&self) -> J { J } }",
    "b",
    /outside the workspace/,
  ],
  "a primitive": ["fn f(_: u8$0) {}", "b", /provided by the compiler/],
  "the entry point": ["//- /main.rs kind:bin\nfn main$0() {}", "b", /entry point/],
  "a token that a library's method shares": [
    "struct J; impl J { fn clone$0(&self) {} } macro_rules! m { ($e:expr) => { $e.clone() } } fn f() { m!(J); m!(1u8); }",
    "b",
    /also stands for something that is defined in `core`/,
  ],
  "a clash in a module": ["fn a$0() {} fn b() {}", "b", /already taken/],
  "a clash with an import": ["mod m { pub fn a$0() {} } use m::a; fn b() {}", "b", /already taken/],
  "a clash of globs": [
    "mod m { pub fn a$0() {} } mod n { pub fn b() {} } use m::*; use n::*; fn f() { a() }",
    "b",
    /something else/,
  ],
  "a clash of fields": ["struct J { a$0: u8, b: u8 }", "b", /already taken/],
  "a clash of variants": ["enum E { A$0, B }", "B", /already taken/],
  "a clash of trait members": ["trait T { fn a$0(); fn b(); }", "b", /already taken/],
  "a clash across impls": ["struct J; impl J { fn a$0() {} } impl J { fn b() {} }", "b", /already taken/],
  "a clash of parameters": ["fn f(a$0: u8, b: u8) {}", "b", /already taken/],
  "a clash with an impl's generics": ["struct J<T>(T); impl<T> J<T> { fn f<U$0>() {} }", "T", /already taken/],
  "a clash with a method's generics": ["struct J<T>(T); impl<T$0> J<T> { fn f<U>() {} }", "U", /already taken/],
  "a clash of labels": ["fn f() { 'a$0: loop { 'b: loop { break 'a } } }", "'b", /already taken/],
  "a clash of macros": ["macro_rules! a$0 { () => {} } macro_rules! b { () => {} } a!();", "b", /already taken/],
  "a use that a variable would take": [
    "fn a$0() {} fn f(b: u8) { a() }",
    "b",
    /would mean something else at .*lib.rs:1/,
  ],
  "a variable that would take a use": ["fn f(b: u8) -> u8 { let a$0 = 1; a + b }", "b", /would come to mean/],
  "a type that would hide the prelude's": ["struct A$0; fn f(_: Option<u8>) {}", "Option", /would come to mean/],
  "a binding that would match a constant": ["const B: u8 = 0; fn f(a$0: u8) {}", "B", /would mean something else/],
  "a constant that a binding would match": ["const A$0: u8 = 0; fn f(b: u8) {}", "b", /would come to mean/],
  "a method that would hide a trait's": [
    "trait T { fn b(&self) {} } impl<X> T for X {} struct J; impl J { fn a$0(&self) {} } fn f() { J.b() }",
    "b",
    /would come to mean/,
  ],
  "a named format argument": ['fn f(a$0: u8) { format_args!("{a} {b}", b = 1); }', "b", /something else/],
  "a use behind an unknown type": [
    "struct J; impl J { fn a$0(&self) {} } fn f() { missing().a() }",
    "b",
    /cannot be told.*type before it is not known/,
  ],
  "a use in a call that is not expanded": ["fn f(a$0: u8) { missing!(a); }", "b", /cannot be told.*not expanded/],
  "a method in a rule that nothing calls": [
    "pub struct J; impl J { pub fn a$0(&self) {} } #[macro_export] macro_rules! m { ($e:expr) => { $e.a() } }",
    "b",
    /cannot be told.*nothing uses this rule/,
  ],
  "a word that a macro matches": [
    "macro_rules! kind { (a) => { 1 } } macro_rules! m { ($n:ident) => { fn $n() -> u8 { kind!($n) } } } m!(a$0);",
    "b",
    /`kind!` matches the word/,
  ],
  "a module's file that exists": ["//- /lib.rs\nmod a$0;\n//- /a.rs\n//- /b.rs\n", "b", /b\.rs` exists already/],
};

describe("rename changes", () => {
  test.each(Object.entries(marking))("%s", (_, source) => {
    const { db, path, offset, marked } = fixture(source);
    const { edits } = rename(db, path, offset, "fresh");
    expect(places(edits)).toEqual(places(marked));
    expect(new Set(edits.map(({ text }) => text))).toEqual(new Set(["fresh"]));
  });

  test.each(Object.entries(rewriting))("%s", (_, [before, name, after]) => {
    const { db, path, offset, apply, text } = fixture(before);
    apply(rename(db, path, offset, name).edits);
    expect(text()).toBe(after);
  });
});

describe("rename refuses", () => {
  test.each(Object.entries(refusals))("%s", (_, [source, name, reason]) => {
    const { db, path, offset } = fixture(source);
    const attempt = () => rename(db, path, offset, name);
    expect(attempt).toThrow(Refusal);
    expect(attempt).toThrow(reason);
  });
});

describe("a module's rename", () => {
  test("moves its file and its folder, and mends the paths to them", () => {
    const { db, path, offset, apply, text } = fixture(`
      //- /lib.rs
      mod shelf$0;
      #[path = "shelf/top.rs"] mod again;
      use shelf::top;
      //- /shelf.rs
      pub mod top;
      //- /shelf/top.rs`);
    const { edits, moves } = rename(db, path, offset, "type");
    apply(edits);
    expect(text()).toBe('mod r#type;\n#[path = "type/top.rs"] mod again;\nuse r#type::top;\n');
    expect(moves).toEqual([
      { from: "/shelf.rs", to: "/type.rs" },
      { from: "/shelf", to: "/type" },
    ]);
  });

  test("reaches every crate that shares its file", () => {
    const { db, path, offset, marked } = fixture(`
      //- /tests/one.rs crate:one
      mod «common$0»;
      //- /tests/two.rs crate:two
      mod «common»;
      //- /tests/common/mod.rs`);
    const { edits, moves } = rename(db, path, offset, "shared");
    expect(places(edits)).toEqual(places(marked));
    expect(moves).toEqual([{ from: "/tests/common", to: "/tests/shared" }]);
  });

  test("leaves a file that `#[path]` names", () => {
    const { db, path, offset } = fixture('//- /lib.rs\n#[path = "a.rs"] mod a$0;\n//- /a.rs\n');
    expect(rename(db, path, offset, "b").moves).toEqual([]);
  });
});

test("prepareRename gives the name's own part of a format string", () => {
  const { db, path, offset, marked } = fixture('fn f(size: u8) { format_args!("{size} {«si$0ze»}"); }');
  expect(prepareRename(db, path, offset)).toEqual(marked[0]);
});
