// From a cursor to symbols, and from symbols to their declarations, docs and signatures.
import { describe, expect, test } from "vitest";
import { symbolDocs } from "../../server/src/ide/docs/symbol-docs.ts";
import { declarationOf } from "../../server/src/ide/symbols/declaration.ts";
import { renameBehind } from "../../server/src/ide/symbols/import-trail.ts";
import { namesAt } from "../../server/src/ide/symbols/names-at.ts";
import { signatureText } from "../../server/src/ide/symbols/signature.ts";
import { fixture } from "../harness/fixture.ts";

describe("the name at the cursor is declared at the marked ranges", () => {
  test.each([
    "struct «A»; fn f(_: A$0) {}",
    "struct «A$0»;",
    "enum E { «V$0» }",
    "enum E { V { «x$0»: u8 } }",
    "fn f() { let «x» = 1; x$0; }",
    "fn f(a: (u8, u8)) { let ((«x», 0) | (0, x$0)) = a else { return }; }",
    "fn f<«T»>(_: T$0) {}",
    "struct S<T>(T); impl<«T»> S<T> { fn f(_: T$0) {} }",
    "fn f<«'a»>(_: &'a$0 u8) {}",
    "fn f() { «'a»: loop { break 'a$0; } }",
    "struct S; impl «S» { fn f() -> Self$0 { S } }",
    "struct S; impl S { fn f(&«self») { self$0; } }",
    "mod m { pub struct «A» {} pub fn «A»() {} } use m::{A$0};",
    "mod m { pub mod «n» { pub struct A; } } use m::{n$0::{A, self}};",
    "mod «m» {} use m::{self$0 as n};",
    "mod m { pub struct «A»; } use m::A as «B$0»;",
    "mod «m» { mod n { pub(in crate::m$0) struct A; } }",
    "mod «m» { mod n { struct A { pub(super$0) x: u8 } } }",
    "macro_rules! «m» { () => {} } m$0!();",
    "macro_rules! «m» { () => {} } fn f() { m$0!(); }",
    "macro_rules! m { ($($t:tt)*) => { $($t)* } } m! { struct «A»; m! { fn f() { m!(A$0); } } }",
    "macro_rules! m { ($n:ident) => { struct $n; } } m!(«A»); fn f(_: A$0) {}",
    "macro_rules! m { () => { struct «A»; } } m!(); fn f(_: A$0) {}",
    'fn f(a: u8, «b»: u8) { format_args!("{a} {b$0}"); }',
    "struct S { «x»: u8 } fn f() { S { x$0: 1 }; }",
    "#[derive(Clone)] struct «A»; #[derive(Clone)] struct B(A$0);",
    "fn f() { struct «A»; fn g(_: A$0) {} }",
    "#[cfg(any())] fn f(_: A$0) {} struct A;",
  ])("%s", (source) => {
    const { db, path, offset, marked } = fixture(source);
    const declared = namesAt(db, path, offset).map(({ symbol }) => declarationOf(db, symbol)?.name);
    expect(new Set(declared)).toEqual(new Set(marked));
  });
});

test.each([
  ["#[derive(Debug, Clo$0ne)] struct A;", "#[derive(Clone)]"],
  ["#[der$0ive(Clone)] struct A;", "#[derive]"],
  ["#[cfg_attr(all(), inl$0ine)] fn f() {}", "#[inline]"],
  ["fn f(_: u$08) {}", "u8"],
  ["extern crate co$0re as c;", "extern crate core"],
  ["/// Docs.\n#[inline]\npub fn f$0<T>(\n    a: T,\n    b: u8\n) -> T { a }", "pub fn f<T>(a: T, b: u8) -> T"],
  ["struct S { pub x$0: u8, y: u8 }", "pub x: u8"],
])("the signature in %j", (source, signature) => {
  const { db, path, offset } = fixture(source);
  expect(namesAt(db, path, offset).map(({ symbol }) => signatureText(db, symbol))).toEqual([signature]);
});

test("a shorthand names the variable and the field", () => {
  const { db, path, offset } = fixture("struct S { x: u8 } fn f(x: u8) { S { x$0 }; }");
  expect(namesAt(db, path, offset)).toMatchObject([
    { symbol: { kind: "local" }, shorthand: true },
    { symbol: { kind: "field", name: "x" }, shorthand: true },
  ]);
});

test("docs come from comments, attributes and the macros in them", () => {
  const { db, path, offset } = fixture(`
    macro_rules! m { ($n:ident) => {
        /// One.
        ///
        ///     code
        #[doc = concat!("Two ", stringify!($n), ".")]
        #[cfg_attr(all(), doc = include_str!("three.md"))]
        mod $n { //! Four.
        }
    } }
    m!(a$0);
    //- /three.md
    Three.`);
  expect(symbolDocs(db, namesAt(db, path, offset)[0].symbol)?.text).toBe("One.\n\n    code\nTwo a.\nThree.\nFour.");
});

test("a rename is found through the imports of other crates", () => {
  const { db, path, offset, marked } = fixture(`
    //- /main.rs crate:main deps:dep
    use dep::New;
    fn f(_: New$0) {}
    //- /dep.rs crate:dep
    mod a { pub struct Old; }
    mod b { pub use crate::a::Old as «New»; }
    pub use b::*;`);
  const id = renameBehind(db, namesAt(db, path, offset)[0], "New");
  expect(id && declarationOf(db, { kind: "rename", id })?.name).toEqual(marked[0]);
});
