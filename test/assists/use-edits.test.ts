// Where a new import goes, and what is left when one is removed.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fileDiagnostics } from "../../server/src/ide/diagnostics.ts";
import { fixture } from "../harness/fixture.ts";
import { fixed, fixesAt } from "./fixing.ts";

describe("an import of `std::fmt::Display`", () => {
  const user = "fn f<T: Display$0>() {}";
  const check = (before: string, after: string) =>
    expect(fixed(`//- /lib.rs\n${before}${user}`)).toBe(`${after}${user.replace("$0", "")}`);

  test.each([
    ["use std::fmt::Error;\n", "use std::fmt::{Display, Error};\n"],
    ["use std::fmt::Debug as D;\n", "use std::fmt::{Debug as D, Display};\n"],
    ["use std::fmt;\n", "use std::fmt::{self, Display};\n"],
    ["use std::fmt::{self, Error};\n", "use std::fmt::{self, Display, Error};\n"],
    ["use std::fmt::{};\n", "use std::fmt::{Display};\n"],
    ["use std::{cell, mem};\n", "use std::{cell, fmt::Display, mem};\n"],
    ["use std::{cell, fmt::Error};\n", "use std::{cell, fmt::{Display, Error}};\n"],
    ["use std::{\n\tcell,\n\tmem,\n};\n", "use std::{\n\tcell,\n\tfmt::Display,\n\tmem,\n};\n"],
    ["use std::{\r\n    cell,\r\n};\r\n", "use std::{\r\n    cell,\r\n    fmt::Display,\r\n};\r\n"],
  ])("is merged into %j", check);

  test.each([
    ["use std::cell; // one\nuse std::mem;\n", "use std::cell; // one\nuse std::fmt::Display;\nuse std::mem;\n"],
    ["use std::cell;\r\n\r\n", "use std::cell;\r\nuse std::fmt::Display;\r\n\r\n"],
    ["pub use std::fmt::Error;\n", "use std::fmt::Display;\n\npub use std::fmt::Error;\n"],
    ["#[cfg(test)]\nuse std::fmt::Error;\n", "use std::fmt::Display;\n#[cfg(test)]\nuse std::fmt::Error;\n"],
    ["use crate::f as g;\n", "use std::fmt::Display;\n\nuse crate::f as g;\n"],
    ["//! Docs.\n#![allow(unused)]\n", "//! Docs.\n#![allow(unused)]\n\nuse std::fmt::Display;\n\n"],
    ["// Licence.\n\n// About f.\n", "// Licence.\n\nuse std::fmt::Display;\n\n// About f.\n"],
    ["/* One.\n\nTwo. */\n", "use std::fmt::Display;\n\n/* One.\n\nTwo. */\n"],
    ["#!/usr/bin/env run\n", "#!/usr/bin/env run\nuse std::fmt::Display;\n\n"],
    ["/// Docs.\r\n", "use std::fmt::Display;\r\n\r\n/// Docs.\r\n"],
  ])("gets a line of its own beside %j", check);
});

describe("an import", () => {
  test("of a module joins those of its members", () => {
    expect(fixed("use std::fmt::Error;\nfn f(_: fmt$0::Result) {}")).toContain("use std::fmt::{self, Error};");
  });

  test("leaves a path alone that names a macro too", () => {
    const text = fixed(
      "//- /lib.rs deps:dep\nuse dep::jar;\nfn f(_: Jar$0) { jar!(); }\n//- /dep.rs crate:dep\npub mod jar { pub struct Jar; }\n#[macro_export] macro_rules! jar { () => {} }",
    );
    expect(text).toContain("use dep::jar;\nuse dep::jar::Jar;");
  });

  test("takes the spelling of its siblings", () => {
    const text = fixed("struct Jar;\nstruct Lid;\nmod a {\n    use super::Lid;\n    fn f(_: Jar$0) {}\n}");
    expect(text).toContain("use super::{Jar, Lid};");
  });

  test("goes to the module around a block, on one line too", () => {
    expect(fixed("mod a { fn f() { struct S; let _: Cell$0<S>; } }")).toMatch(/^mod a \{ use std::cell::Cell; fn f/);
  });

  test("goes into a module that is a macro's input", () => {
    const text = fixed(
      "macro_rules! m { ($i:item) => { $i } }\nm! {\n    mod a {\n        fn f(_: Cell$0<u8>) {}\n    }\n}",
    );
    expect(text).toContain("    mod a {\n        use std::cell::Cell;\n\n        fn f");
  });

  test("has the condition of the only item that needs it", () => {
    const source = (more: string) => `//- /lib.rs cfg:test\n#[cfg(test)]\nfn f(_: Cell$0<u8>) {}\n${more}`;
    expect(fixed(source(""))).toMatch(/^#\[cfg\(test\)\]\nuse std::cell::Cell;/);
    expect(fixed(source("fn g(_: Cell<u8>) {}"))).toMatch(/^use std::cell::Cell;/);
  });
});

describe("an unused import", () => {
  const items = "mod m { pub struct A; pub struct B; pub struct C; pub struct X; pub mod n { pub struct Y; } }\n";
  const uses = (names: string) => `pub fn f() { ${[...names].map((name) => `${name};`).join(" ")} }\n`;

  test.each([
    ["use m::X$0;\n\n", "", ""],
    ["/// Docs.\n#[cfg(all())]\npub(crate) use m::X$0; // why\r\nuse m::A;\r\n", "A", "use m::A;\r\n"],
    ["use m::{A, X$0};\n", "A", "use m::A;\n"],
    ["use m::{X$0, A, B};\n", "AB", "use m::{A, B};\n"],
    ["use m::{A, B, X$0, n::{Y}};\n", "AB", "use m::{A, B};\n"],
    ["use m::{\n    A,\n    X$0,\n    B,\n};\n", "AB", "use m::{\n    A,\n    B,\n};\n"],
    ["use m::{\n    A, X$0,\n    B,\n};\n", "AB", "use m::{\n    A,\n    B,\n};\n"],
    ["use m::{A /* kept */, X$0};\n", "A", "use m::{A /* kept */, };\n"],
  ])("is removed from %j", (before, used, after) => {
    expect(fixed(`//- /lib.rs\n${before}${items}${uses(used)}`)).toBe(`${after}${items}${uses(used)}`);
  });

  test("leaves `self` as a plain import", () => {
    const text = fixed(`use m::n::{self, Y$0};\n${items}pub fn f() { n::Y; }`);
    expect(text).toMatch(/^use m::n;\n/);
  });

  test("goes with all the others", () => {
    const text = fixed(`use m::X$0;\nuse m::{A, C};\nuse m::B;\n${items}${uses("A")}`, "Remove all unused imports");
    expect(text).toBe(`use m::A;\n${items}${uses("A")}`);
  });

  test("leaves exactly the used ones, however the list is laid out", () => {
    const entry = fc.record({ used: fc.boolean(), gap: fc.constantFrom(" ", "\n    ", "\r\n", " // note\n", "") });
    const property = fc.property(fc.tuple(entry, entry, entry), fc.boolean(), (entries, comma) => {
      const names = ["A", "B", "C"];
      const list = entries.map(({ gap }, index) => `${gap}${names[index]}`);
      list.splice(Number(comma) * 2, 0, "X$0");
      const used = names.filter((_, index) => entries[index].used).join("");
      const project = fixture(`//- /lib.rs\nuse m::{${list.join(",")}${comma ? ",\n" : ""}};\n${items}${uses(used)}`);
      project.apply(fixesAt(project)[0].edits);
      expect(fileDiagnostics(project.db, project.path)).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
