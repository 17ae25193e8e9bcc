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
    ["use std::colections$0::HashMap;", "collections"],
  ])("is put in %j", (source, name) => {
    expect(fixed(source, `Change to \`${name}\``)).toBe(source.replace(/\w+\$0/, name));
  });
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
