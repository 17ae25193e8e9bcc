// The fixes for privacy, spelling and module files.
import { describe, expect, test } from "vitest";
import { fixture } from "../harness/fixture.ts";
import { fixed, fixesAt, titles } from "./fixing.ts";

describe("making public", () => {
  test.each([
    ["mod a { #[inline] const fn g() {} }\nuse a::g$0;", "#[inline] pub const fn g"],
    ["mod a { mod b { struct S; } }\nuse a::b$0::S;", "pub mod b { pub struct S; }"],
    ["mod a { pub mod b { pub(super) struct S; } }\nfn f(_: a::b::S$0) {}", "{ pub struct S; }"],
    ["mod a { pub struct S(u8, pub u8); }\nfn f() { a::S$0(1, 2); }", "S(pub u8, pub u8)"],
    ["mod a { pub(crate) struct S; }\npub use a::S$0;", "{ pub struct S; }"],
    ["mod a { pub struct S { x: u8 } }\nfn f(s: a::S) { s.x$0; }", "{ pub x: u8 }"],
    ["mod a { pub struct S; impl S { fn g(&self) {} } }\nfn f(s: a::S) { s.g$0(); }", "{ pub fn g"],
    ["mod a { struct Jar; }\nuse a::*;\nfn f(_: Jar$0) {}", "mod a { pub struct Jar; }\nuse a::*;\nfn"],
    ["mod a { mod b { fn g() {} } }\nfn f() { g$0() }", "use crate::a::b::g;\n\nmod a { pub mod b { pub fn g"],
    ["mod a { use std::cell::Cell; }\nuse a::Cell$0;", "{ pub use std::cell::Cell; }"],
    ["macro_rules! m { ($i:item) => { $i } }\nmod a { m! { struct S; } }\nuse a::S$0;", "m! { pub struct S; }"],
  ])("mends %j", (source, part) => {
    expect(fixed(source)).toContain(part);
  });

  test("may stop at the crate, where that is enough", () => {
    const source = "//- /lib.rs\nmod a;\nuse a::S$0;\n//- /a.rs\nstruct S;";
    expect(fixed(source, "Make `S` visible in the crate", "/a.rs")).toBe("pub(crate) struct S;");
  });

  test("changes a workspace member, and never a published crate", () => {
    const source = (options: string) =>
      `//- /lib.rs deps:dep\nuse dep::S$0;\n//- /dep.rs crate:dep ${options}\nstruct S;`;
    expect(titles(source(""))).toEqual(["Make `S` public"]);
    expect(titles(source("version:1.0.0"))).toEqual([]);
  });
});

describe("a similar name", () => {
  test.each([
    ["fn f(count: u8) { cuont$0; }", "count"],
    ["struct Shelf;\nfn f(_: Shlef$0) {}", "Shelf"],
    ["use std::collections::HashMpa$0;", "HashMap"],
    ["fn f() { Strnig$0::new(); }", "String"],
    ["use sdt$0::mem;", "std"],
    ['fn f() { pritnln$0!(""); }', "println"],
    ["#[derive(Clnoe$0)] struct S;", "Clone"],
    ["fn f<'text>(_: &'txet$0 u8) {}", "'text"],
    ["fn f(list: &mut Vec<u8>) { list.psuh$0(1); }", "push"],
    ["struct S { count: u8 }\nfn f(s: S) { s.cuont$0; }", "count"],
    ["fn f() { String::nwe$0(); }", "new"],
    ["use std::colections$0::HashMap;", "collections"],
  ])("is put in %j", (source, name) => {
    expect(fixed(source, `Change to \`${name}\``)).toBe(source.replace(/'?\w+\$0/, name));
  });
});

describe("a missing trait", () => {
  const traits = `mod m {
    pub trait Weigh { fn weigh(&self) {} fn unit() {} }
    pub trait Count { fn weigh(&self) {} }
    pub trait Shake { fn shake(&self) {} }
    impl Weigh for u8 {} impl Count for u32 {} impl Shake for u8 {}
  }\n`;

  test.each([
    "fn f(x: &u8) { x.weigh$0(); }",
    "fn f() { u8::unit$0(); }",
    "macro_rules! weigh { ($x:expr) => { $x.weigh() } }\nfn f(x: u8) { weigh!(x$0); }",
    "macro_rules! go { ($x:expr) => { $x.weigh$0() } }\nfn f(x: u8) { go!(x); }",
  ])("is the one that the type implements in %j", (source) => {
    expect(titles(traits + source)).toEqual(["Import `crate::m::Weigh`"]);
  });

  test("is imported without its name if that is taken", () => {
    expect(fixed(`${traits}struct Weigh;\nfn f(x: u8) { x.weigh$0(); }`)).toContain("use crate::m::Weigh as _;");
  });

  test("comes with the module's other missing traits", () => {
    const source = `${traits}fn f(x: u8) { x.weigh$0(); }\nfn g(x: u8) { x.shake(); }`;
    expect(fixed(source, "Import all 2 missing traits")).toContain("use crate::m::{Shake, Weigh};");
  });

  test("is not guessed for a receiver of unknown type", () => {
    expect(titles(`${traits}fn f() { missing().weigh$0(); }`)).toEqual([]);
  });
});

test.each([
  ["s.count$0(1);", "s.count;"],
  ["s.run$0(1);", "(s.run)(1);"],
  ["s.total$0;", "s.total();"],
])("a field and a method are told apart in %s", (before, after) => {
  const item = "struct S { count: u8, run: fn(u8) }\nimpl S { fn total(&self) {} }\n";
  expect(fixed(`${item}fn f(s: S) { ${before} }`)).toContain(`{ ${after} }`);
});

describe("a module without a file", () => {
  const created = (source: string) => fixesAt(fixture(source)).map(({ create }) => create);

  test("gets either of its files", () => {
    expect(created("//- /src/lib.rs\nmod a;\n//- /src/a.rs\nmod b$0;")).toEqual([["/src/a/b.rs"], ["/src/a/b/mod.rs"]]);
  });

  test("gets the file that its attribute names", () => {
    expect(created('//- /src/lib.rs\n#[path = "x/y.rs"]\nmod b$0;')).toEqual([["/src/x/y.rs"]]);
  });
});

test("correct code has no fixes", () => {
  expect(titles("pub fn f(count: u8) { count$0; }")).toEqual([]);
});

test.each([
  ["Jar { szie$0: 1 };", ["Change to `size`"]],
  ["let Jar { szie$0: _ } = jar;", ["Change to `size`"]],
  ["Jar { size$0: 1 };", []],
])("a field in %s has the fixes %j", (body, expected) => {
  expect(titles(`struct Jar { size: u8 }\nfn f(jar: Jar) { ${body} }`)).toEqual(expected);
});

test("a type with the wrong number of arguments is replaced only by one that takes them", () => {
  const aliases = "mod a { pub type Result = u8; }\nmod b { pub type Result<T> = Option<T>; }";
  expect(titles(`${aliases}\nfn f(_: Res$0ult<u8>) {}`)).toEqual(["Import `crate::b::Result`"]);
});
