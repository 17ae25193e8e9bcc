// Which imports are offered for a missing name, and by which path.
import { describe, expect, test } from "vitest";
import { stdFixture } from "../harness/fixture.ts";
import { hasStdSource } from "../harness/machine.ts";
import { fixed, titles } from "./fixing.ts";

const withLibrary = (main: string, library: string, options = "") =>
  `//- /lib.rs deps:dep ${options}\n${main}\n//- /dep.rs crate:dep\n${library}`;

describe("the path", () => {
  test("is the shortest public one, once for each item", () => {
    const library = "pub mod a { pub mod b { pub struct Jar; } } pub use a::b::Jar; pub mod c { pub struct Jar; }";
    expect(titles(withLibrary("fn f(_: Jar$0) {}", library))).toEqual(["Import `dep::Jar`", "Import `dep::c::Jar`"]);
  });

  test("goes through nothing private, hidden or unstable", () => {
    const library = `
      mod private { pub struct Jar; }
      #[doc(hidden)] pub mod hidden { pub struct Jar; }
      pub mod new { #![unstable(feature = "new", issue = "none")] pub struct Jar; }
      pub mod a { #[doc(hidden)] pub struct Jar; }
      pub mod b { #[unstable(feature = "new", issue = "none")] pub struct Jar; }
      #[doc(hidden)] pub use private::Jar;
      pub mod far { pub mod away { pub use crate::private::Jar; } }`;
    expect(titles(withLibrary("fn f(_: Jar$0) {}", library))).toEqual(["Import `dep::far::away::Jar`"]);
  });

  test("uses the name that the dependency is given", () => {
    const source = "//- /lib.rs deps:pantry=dep\nfn f(_: Jar$0) {}\n//- /dep.rs crate:dep\npub struct Jar;";
    expect(titles(source)).toEqual(["Import `pantry::Jar`"]);
  });

  test("starts with `::` where a module hides the crate", () => {
    expect(fixed(withLibrary("mod dep {}\nfn f(_: Jar$0) {}", "pub struct Jar;"))).toContain("use ::dep::Jar;");
  });

  test("is core's without std", () => {
    expect(titles("#![no_std]\nfn f(_: Cell$0<u8>) {}")).toEqual(["Import `core::cell::Cell`"]);
    expect(titles("fn f(_: Cell$0<u8>) {}")).toEqual(["Import `std::cell::Cell`"]);
    expect(titles("#![no_std]\nfn f(_: HashMap$0<u8, u8>) {}")).toEqual([]);
  });

  test("follows the module in its choice of core or std", () => {
    expect(titles("use core::mem::swap;\nfn f(_: Cell$0<u8>) { swap }")).toEqual(["Import `core::cell::Cell`"]);
  });

  test("brings its `extern crate` in edition 2015", () => {
    const text = fixed(withLibrary("mod a {\n    fn f(_: Jar$0) {}\n}", "pub struct Jar;", "edition:2015"));
    expect(text).toBe("extern crate dep;\n\nmod a {\n    use dep::Jar;\n\n    fn f(_: Jar) {}\n}\n");
    expect(fixed(withLibrary("fn f(_: Jar$0) {}", "pub struct Jar;", "edition:2015"))).toMatch(
      /^extern crate dep;\s+use/,
    );
  });

  test("escapes keywords", () => {
    expect(fixed("mod r#async { pub struct Jar; }\nfn f(_: Jar$0) {}")).toContain("use crate::r#async::Jar;");
  });

  test("ignores what another module imports for itself", () => {
    expect(titles("use std::cell::Cell;\nmod a { mod b { fn f(_: Cell$0<u8>) {} } }")).toEqual([
      "Import `std::cell::Cell`",
    ]);
  });

  test("may start at an item of the block", () => {
    const text = fixed("fn f() {\n    enum Lid { Open }\n    let _ = Open$0;\n}");
    expect(text).toBe("fn f() {\n    use Lid::Open;\n\n    enum Lid { Open }\n    let _ = Open;\n}");
  });
});

describe("the item", () => {
  const namesakes = `
    pub mod a { pub struct Jar<T>(pub T); }
    pub mod b { pub trait Jar { fn open(&self); } }
    pub mod c { pub struct Jar { pub lid: u8 } }
    pub mod d { pub enum Jar { Empty } }
    pub mod e { pub trait Jar { fn shut(&self); } }`;

  test.each([
    ["fn f(_: Jar$0<u8>) {}", "a"],
    ["fn f() { Jar$0(1); }", "a"],
    ["fn f<T: Jar$0>() {}", "b"],
    ["fn f() { Jar$0 { lid: 1 }; }", "c"],
    ["impl Jar$0 for u8 { fn shut(&self) {} }", "e"],
    ["fn f(_: Jar$0) { let Jar { lid } = loop {}; }", "c"],
  ])("suits its use in %s", (main, module) => {
    expect(titles(withLibrary(main, namesakes))[0]).toBe(`Import \`dep::${module}::Jar\``);
  });

  test("is a module that has the next segment", () => {
    const library = "pub mod a { pub mod jar {} } pub mod b { pub mod jar { pub fn open() {} } }";
    expect(titles(withLibrary("fn f() { jar$0::open(); }", library))).toEqual(["Import `dep::b::jar`"]);
  });

  test("is the one that the crate imports elsewhere, also under another name", () => {
    const library = "pub struct Jar; pub mod a { pub struct Jar; }";
    const main = (name: string) => `mod m { use dep::a::{Jar, Jar as Pot}; }\nfn f(_: ${name}$0) {}`;
    expect(titles(withLibrary(main("Jar"), library))[0]).toBe("Import `dep::a::Jar`");
    expect(titles(withLibrary(main("Pot"), library))).toEqual(["Import `dep::a::Jar as Pot`"]);
  });

  test("may be named after its module", () => {
    expect(titles("fn f() -> FmtResult$0 {}")[0]).toBe("Import `std::fmt::Result as FmtResult`");
  });

  test("is a type that has the function", () => {
    const library = "pub struct Jar; pub mod a { pub struct Jar; impl Jar { pub fn open() {} } }";
    expect(titles(withLibrary("fn f() { Jar$0::open(); }", library))[0]).toBe("Import `dep::a::Jar`");
  });

  test("is the one with which the methods are found", () => {
    const library = "pub struct Jar; pub mod a { pub struct Jar; impl Jar { pub fn open(&self) {} } }";
    expect(titles(withLibrary("struct S(Jar$0);\nfn f(s: S) { s.0.open(); }", library))).toEqual([
      "Import `dep::a::Jar`",
      "Import `dep::Jar`",
    ]);
  });

  test("takes the place of the prelude's, if that has other parameters", () => {
    const source = (type: string) => `mod a { pub type Result<T> = Option<T>; }\nfn f(_: ${type}) {}`;
    expect(titles(source("Result$0<u8>"))[0]).toBe("Import `crate::a::Result`");
    expect(titles(source("Result$0<u8, u8>"))).toEqual([]);
  });

  test("is a trait where the prelude has only the derive", () => {
    expect(fixed("fn f<T: Debug$0>() {}")).toContain("use std::fmt::Debug;");
  });

  test("is a macro for a call", () => {
    const library = "#[macro_export] macro_rules! jar { () => {} } pub mod a { pub fn jar() {} }";
    expect(titles(withLibrary("jar$0!();", library))).toEqual(["Import `dep::jar`"]);
  });

  test("is a derive in a derive list", () => {
    const library = "#[proc_macro_derive(Jar)] pub fn jar() {}";
    const source = `//- /lib.rs deps:dep\n#[derive(Jar$0)] struct S;\n//- /dep.rs crate:dep kind:proc-macro\n${library}`;
    expect(titles(source)).toEqual(["Import `dep::Jar`"]);
  });

  test("is imported where a macro's body is expanded", () => {
    const text = fixed("macro_rules! m { () => { fn f(_: Cell$0<u8>) {} } }\nmod a {\n    m!();\n}");
    expect(text).toContain("mod a {\n    use std::cell::Cell;\n\n    m!();");
  });
});

describe("several missing names", () => {
  const source = "pub mod a { pub struct Jar; pub struct Lid; }\nmod b {\n    fn f(_: Jar$0, _: Lid) {}\n}";

  test("are imported in one step", () => {
    expect(fixed(source, "Import all 2 missing names")).toContain("    use crate::a::{Jar, Lid};\n");
  });

  test("include the traits that turn out to be missing once the types are known", () => {
    const library = "pub struct Jar; pub trait Open { fn open(&self) {} } impl Open for Jar {}";
    const text = fixed(withLibrary("fn f(jar: Jar$0) { jar.open(); }", library), "Import all 2 missing names");
    expect(text).toContain("use dep::{Jar, Open};");
  });

  test("may be added to the prelude that the module reads", () => {
    const prelude = "mod prelude { pub(crate) use std::mem::swap; }\nuse prelude::*;\nfn f(_: Cell$0<u8>) {}";
    expect(fixed(prelude, "Re-export `std::cell::Cell` from `prelude`")).toContain("{ pub(crate) use std::cell::Cell;");
  });

  test("come by a glob if one module has them all", () => {
    expect(fixed(source, "Import `crate::a::*`")).toContain("    use crate::a::*;\n");
    expect(fixed("struct Jar;\nmod tests {\n    fn f(_: Jar$0) {}\n}", "Import `super::*`")).toContain("use super::*;");
  });
});

describe("a path to the wrong module", () => {
  test.each([
    ["use std::HashMap$0;", "use std::collections::HashMap;"],
    ["use collections$0::HashMap;", "use std::collections::HashMap;"],
    ["use collections$0::{HashMap};", "use std::collections::{HashMap};"],
    ["use std::{HashMap$0, mem};", "use std::{collections::HashMap, mem};"],
    ["use std::mem::{Cell$0, swap};", "use std::cell::Cell;\nuse std::mem::swap;"],
    ["fn f(_: std::Cell$0<u8>) {}", "fn f(_: std::cell::Cell<u8>) {}"],
    ["use std::collections::hash$0::HashMap;", "use std::collections::HashMap;"],
  ])("is changed in %s", (before, after) => {
    expect(fixed(before)).toBe(after);
  });

  test("is made right by a re-export", () => {
    const source = "//- /lib.rs\nmod a;\nmod b { pub struct Jar; }\n//- /a.rs\nuse crate::Jar$0;";
    expect(fixed(source, "Re-export `crate::b::Jar` from the crate root", "/lib.rs")).toMatch(
      /^pub use crate::b::Jar;/,
    );
  });
});

describe.runIf(hasStdSource)("in the real standard library", () => {
  test.each([
    ["fn f(_: HashMap$0<u8, u8>) {}", ["std::collections::HashMap"]],
    ["fn f(_: Duration$0) {}", ["std::time::Duration"]],
    ["fn f() { transmute$0(1); }", ["std::mem::transmute"]],
    ["fn f() { Ordering$0::SeqCst; }", ["std::sync::atomic::Ordering", "std::cmp::Ordering"]],
    ["fn f<T: Step$0>() {}", []],
    ["#![no_std]\nfn f(_: Vec$0<u8>) {}", ["alloc::vec::Vec"]],
  ])("%s", async (source, paths) => {
    expect(titles(await stdFixture(source))).toEqual(paths.map((path) => `Import \`${path}\``));
  });
});
