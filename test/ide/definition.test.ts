// Go to definition and declaration, and to the parent module.
import { expect, test } from "vitest";
import { declarations, definitions } from "../../server/src/ide/definition.ts";
import { parentModules } from "../../server/src/ide/parent-module.ts";
import { fixture, stdFixture } from "../harness/fixture.ts";
import { hasStdSource } from "../harness/machine.ts";

test.each([
  "mod a$0;\n//- /a.rs\n«»struct A;",
  "mod a; use a$0::A;\n//- /a.rs\n«»pub struct A;",
  "//- /lib.rs crate:main deps:dep\nuse de$0p::A;\n//- /dep.rs crate:dep\n«»pub struct A;",
  "struct «A»; use A as B; fn f(_: B$0) {}",
  "struct S; impl S { fn «get»(&self) {} } fn f(s: &S) { s.get$0(); }",
  "struct S; impl S { fn «new»() {} } fn f() { S::new$0(); }",
  "trait T { fn m(&self); } struct S; impl T for S { fn «m»(&self) {} } fn f() { S.m$0(); }",
  "trait T { fn «m»(&self); } struct S; impl T for S { fn m$0(&self) {} }",
  "trait T { type «A»; } fn f<X: T>(_: X::A$0) {}",
  "trait T { type «A»; } trait U: T {} fn f(_: impl U<A$0 = u8>) {}",
  "enum E { «V» } impl E { fn f() { Self::V$0; } }",
  "struct S { «x»: u8 } fn f(s: S) { s.x$0; }",
  "struct S(u8, «u16»); fn f(s: S) { s.1$0; }",
  "struct A(«B»); struct B(u8); fn f(a: A) { a.$00.0; }",
  "struct A(B); struct B(u8, «u16»); fn f(a: A) { a.0.1$0; }",
  "struct S { «x»: u8 } fn f(S { x$0 }: S) {}",
  "struct S { «x»: u8 } fn f(«x»: u8) { S { x$0 }; }",
  "struct S; impl S { fn «m»() {} } /// See [`S::m$0`].\nfn f() {}",
  "mod a { pub fn «f»() {} } macro_rules! m { () => { $crate::a::f$0() } }",
  'include!("par$0t.rs");\n//- /part.rs\n«»struct A;',
  "fn f() { missing$0(); }",
  "trait T { type «A»; fn f(_: Self::A); } impl T for u8 { type A = u8; fn f(_: Self::A$0) {} }",
  "#[derive(«Clone»)] struct S; fn f() { S.clone$0(); }",
  "mod a { pub struct «A»; } #[cfg(any())] use a::{b::{C, D}, A$0};",
  "struct «A»; #[cfg(any())] fn f() { let _: A$0; }",
  "fn x() {} #[cfg(any())] fn f(x: u8) { x$0; }",
])("the definition in %j", (source) => {
  const { db, path, offset, marked } = fixture(source);
  expect(new Set(definitions(db, path, offset).map(({ name }) => name))).toEqual(new Set(marked));
});

test.each([
  "mod «a»; use a$0::A;\n//- /a.rs\npub struct A;",
  "trait T { fn «m»(&self); } struct S; impl T for S { fn m(&self) {} } fn f() { S.m$0(); }",
  "fn «f»() { f$0() }",
])("the declaration in %j", (source) => {
  const { db, path, offset, marked } = fixture(source);
  expect(declarations(db, path, offset).map(({ name }) => name)).toEqual(marked);
});

test
  .runIf(hasStdSource)
  .each([
    "impl From<u8> for S { fn «from»(_: u8) -> S { S } } fn f() -> S { 1u8.into$0() }",
    "impl std::fmt::Display for S { fn «fmt»(&self, _: &mut std::fmt::Formatter) -> std::fmt::Result { Ok(()) } } fn f() { S.to_string$0(); }",
    "impl std::str::FromStr for S { type Err = (); fn «from_str»(_: &str) -> Result<S, ()> { Ok(S) } } fn f(s: &str) { s.parse$0::<S>(); }",
    "impl Into<u8> for S { fn «into»(self) -> u8 { 0 } } fn f() -> u8 { S.into$0() }",
  ])("the code that runs in %j", async (source) => {
  const { db, path, offset, marked } = await stdFixture(`struct S; ${source}`);
  expect(definitions(db, path, offset).map(({ name }) => name)).toEqual(marked);
});

test.runIf(hasStdSource).each([
  ["fn f(t: impl Into<u8>) -> u8 { t.into$0() }", "into"],
  ["#[derive(PartialEq)] struct S; fn f() { S.ne$0(&S); }", "ne"],
])("the trait's own method is the definition in %j", async (source, name) => {
  const { db, path, offset, slice } = await stdFixture(source);
  expect(definitions(db, path, offset).map((found) => slice(found.name))).toEqual([name]);
});

test.runIf(hasStdSource)("a primitive type is defined where it is documented", async () => {
  const { db, path, offset, slice } = await stdFixture("fn f(_: u$08) {}");
  expect(definitions(db, path, offset).map(({ name }) => slice(name))).toEqual(["prim_u8"]);
});

test("the whole range has the docs and the body", () => {
  const { db, path, offset, marked } = fixture("«/// Docs.\nfn f() { «f$0»() }»");
  expect(definitions(db, path, offset)).toMatchObject([{ whole: marked[0], origin: marked[1] }]);
});

test.each([
  "mod «a»;\n//- /a.rs\nfn f() { $0 }",
  "mod «a»;\n//- /a.rs\n$0",
  "mod «a» { fn f() { $0 } }",
  "mod «a» { $0 }",
  "mod «a» { mod b$0 {} }",
  "mod «a» { mod b {} $0 }",
  "mod «a» { #[inline$0] fn f() {} }",
  "macro_rules! m { ($($t:tt)*) => { $($t)* } } m! { mod «a» { struct A$0; } }",
  '«include!("part.rs")»;\n//- /part.rs\nstruct A$0;',
])("the parent module in %j", (source) => {
  const { db, path, offset, marked } = fixture(source);
  expect(parentModules(db, path, offset)).toEqual(marked);
});

test("the parent of a crate's root is its manifest", () => {
  const { db, path, offset } = fixture("mod a {}\n$0");
  expect(parentModules(db, path, offset)).toEqual([{ file: "/Cargo.toml", start: 0, end: 0 }]);
});
