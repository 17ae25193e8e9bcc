// What completion offers in each kind of place, in which order, and what it inserts.
import { describe, expect, test } from "vitest";
import { completionsAt } from "../../server/src/ide/completion/completions.ts";
import { completionDetails } from "../../server/src/ide/completion/details.ts";
import type { Completion } from "../../server/src/ide/completion/spelling.ts";
import { fileDiagnostics } from "../../server/src/ide/diagnostics.ts";
import { fixture, stdFixture } from "../harness/fixture.ts";
import { hasStdSource } from "../harness/machine.ts";

function itemsOf(source: string): readonly Completion[] {
  const { db, path, offset } = fixture(source);
  return completionsAt(db, path, offset).items;
}

const labels = (source: string): string[] => itemsOf(source).map(({ label }) => label);

/** `expected` lists the labels that must be there, and after a `-` those that must not. */
function check(source: string, expected: string): void {
  const found = labels(source);
  const words = expected.split(" ");
  const seen = words.map((word) => word.replace(/^-/, "")).map((word) => (found.includes(word) ? word : `-${word}`));
  expect(seen).toEqual(words);
}

/** The text once the item is accepted. */
function accepted(source: string, label: string): string {
  const project = fixture(source);
  const { word, items } = completionsAt(project.db, project.path, project.offset);
  const item = items.find((found) => found.label === label);
  if (!item) throw new Error(`${label} is not among ${items.map((found) => found.label).join(" ")}`);
  project.apply([{ ...word, text: item.snippet ?? item.text }, ...(item.import?.edits ?? [])]);
  return project.text();
}

const shelf = `
mod shelf {
    pub struct Jar { pub lid: u8, secret: u8 }
    impl Jar { pub const FULL: u8 = 1; pub fn new() -> Jar { loop {} } pub fn open(&self, turns: u8) {} fn seal(&self) {} }
    pub enum Size { Small, Large(u8), Odd { width: u8, height: u8 } }
    pub trait Weigh { type Unit; fn weigh(&self) -> u8; }
    impl Weigh for Jar { type Unit = u8; fn weigh(&self) -> u8 { 0 } }
    pub fn dust() {}
    fn hide() {}
}
use shelf::{Jar, Size};
`;

describe("a first segment", () => {
  test.each([
    ["fn f<T, const N: usize>(a: u8) { let b = 1; $0; let c = 2; }", "a b T N f Jar shelf std Some vec let -c -dust"],
    ["fn f(a: u8) { { let b = 1; } fn g() { $0 } }", "g -a -b"],
    ["fn f(a: u8) { const { $0 } }", "f -a"],
    ["fn f<T>(a: u8, b: $0) {}", "T Jar u8 Option shelf impl -a -f -Some -let"],
    ["fn f(_: *const $0) {}", "Jar"],
    ["fn f<T: $0>() {}", "Clone shelf -Jar -T -u8"],
    ["impl Jar { fn f(&self) { $0 } }", "self Self"],
    ["impl Jar { fn f(&self) { li$0 } }", "self.lid self.f self.open -self.secret -self.seal -self.new"],
    ["impl Jar { fn f() { li$0 } }", "-self.lid -self.f"],
    ["fn f() { use shelf::*; $0 }", "dust -hide"],
    ["macro_rules! early { () => {} }\nfn f() { $0 }\nmacro_rules! late { () => {} }", "early println -late"],
    ["fn f(size: Size) { match size { $0 } }", "Size Size::Small Size::Odd None -size -f"],
    ["fn f() { let name$0 }", "-Jar -None"],
    ["fn f() { loop { $0 } }", "break continue"],
    ["fn f() { loop { || $0; } }", "return -break -let"],
    ["fn f() { if true {} $0 }", "else let"],
    ["fn f() { let input = 1; in$0 }", "input"],
    ["fn f(input: u8) { $0let x = 1; }", "input"],
  ])("in %s", (source, expected) => check(shelf + source, expected));
});

describe("a later segment", () => {
  test.each([
    ["fn f() { shelf::$0 }", "Jar dust Weigh -hide -f"],
    ["fn f(_: shelf::$0) {}", "Jar Size -dust"],
    ["fn f() { Jar::$0 }", "new FULL open -seal -lid"],
    ["fn f() { Size::$0 }", "Small Large Odd"],
    ["type S = Size;\nfn f(s: S) { let S::$0 = s; }", "Small Odd"],
    ["impl Size { fn f() { Self::$0 } }", "Small f"],
    ["fn f<T: shelf::Weigh>(_: T::$0) {}", "Unit -weigh"],
    ["fn f<T: shelf::Weigh>() { T::$0 }", "weigh"],
    ["impl Iterator for Jar { type Item = u8; fn next(&mut self) -> Option<Self::$0> {} }", "Item"],
    ["fn f() { <Jar as shelf::Weigh>::$0 }", "weigh Unit -new"],
    ["fn f() { <Jar>::$0 }", "new"],
    ["fn f() { Vec::<u8>::$0 }", "new push"],
    ["fn f() { u8::$0 }", "MAX"],
    ["fn f() { std::$0::swap(); }", "mem -println"],
    ["fn f() { ::$0 }", "std -shelf"],
    ["fn f(_: impl Iterator<$0>) {}", "Item u8"],
  ])("in %s", (source, expected) => check(shelf + source, expected));

  test("leaves out what another crate hides or has not stabilised", () => {
    const library = 'pub fn a() {} #[doc(hidden)] pub fn b() {} #[unstable(feature = "c")] pub fn c() {}';
    check(`//- /lib.rs deps:dep\nfn f() { dep::$0 }\n//- /dep.rs crate:dep\n${library}`, "a -b -c");
  });
});

describe("a use tree", () => {
  test.each([
    ["use $0", "std crate shelf -Some"],
    ["use shelf::$0", "dust Weigh -hide"],
    ["use shelf::{dust, $0};", "Weigh self -dust"],
    ["use std::{cell::Cell, fmt::{$0}};", "Display -cell"],
    ["use shelf::Size::$0;", "Small"],
    ["mod a { use super::$0; }", "shelf Jar"],
    ["fn f() { use std::mem::$0 }", "swap"],
  ])("in %s", (source, expected) => check(shelf + source, expected));

  test("starts at the root in edition 2015", () => {
    check("//- /lib.rs edition:2015\nmod a {}\nmod b { mod c {} use $0; }", "a std -c");
  });

  test("gets the whole path of a name, and no brackets", () => {
    expect(accepted("use HashM$0;", "HashMap")).toBe("use std::collections::HashMap;");
    expect(accepted("use std::mem::sw$0;", "swap")).toBe("use std::mem::swap;");
  });
});

describe("members", () => {
  test.each([
    ["fn f(jar: &Box<Jar>) { jar.$0 }", "lid open -secret -seal -new -await"],
    ["fn f(jar: Jar) {\n    jar.$0\n    let x = 1;\n}", "lid"],
    ["fn f(jar: Jar) {\n    if g(jar.$0 {\n}\nfn g() {}", "lid"],
    ["fn f(list: Vec<Jar>) { list.iter().map(|jar| jar.$0); }", "open"],
    ["fn f(pair: (u8, Jar)) { pair.$0 }", "0 1"],
    ["fn f(pair: (u8, Jar)) { pair.1.$0 }", "lid"],
    ["fn f<T: shelf::Weigh>(t: T) { t.$0 }", "weigh"],
    ["async fn f() { f().$0 }", "await"],
    ["fn f() { Size::Odd { width: 1, $0 } }", "height -width -f"],
    ["fn f() { Jar { $0: 1 } }", "lid -secret"],
    ["fn f(size: Size) { if let Size::Odd { height, $0 } = size {} }", "width -height"],
    ["impl Size { fn f() { Self::Odd { $0 } } }", "width"],
  ])("in %s", (source, expected) => check(shelf + source, expected));
});

describe("in macros", () => {
  const macros = `${shelf}
    macro_rules! id { ($($token:tt)*) => { $($token)* } }
    macro_rules! with { ($name:ident => $body:expr) => {{ let hidden = 1; let $name = Jar::new(); $body }} }
    macro_rules! strict { (only this) => {} }
  `;

  test.each([
    ['fn f(jar: Jar) { println!("{}", jar.$0); }', "lid"],
    ['fn f(jar: Jar) { println!("{$0}"); }', "jar -f -Jar"],
    ['fn f(jar: Jar) { println!("{j$0:?}"); }', "jar"],
    ["fn f() { with!(it => $0); }", "it -hidden"],
    ["fn f() { with!(it => id!(it.$0)); }", "lid"],
    ["id! { fn f(jar: Jar) { jar.$0 } }", "lid"],
    ["fn f(jar: Jar) { strict!(odd tokens, key = ?jar.$0); }", "lid"],
    ["fn f(jar: Jar) { missing!(|a, b| jar.$0); }", "lid"],
    ["strict! { fn f(jar: Jar) { jar.$0 } }", "lid"],
    ["#[missing::attribute] fn f(jar: Jar) { jar.$0 }", "lid"],
    ["#[cfg(never)] fn f(jar: Jar) { jar.$0 }", "lid"],
    ["#[test] fn f() { Jar::new().$0 }", "lid"],
    ["macro_rules! m { () => { shelf::$0 } }", "dust"],
    ["macro_rules! m { () => { $crate::shelf::$0 } }", "dust"],
    ["macro_rules! m { ($value:$0) => {} }", "expr ty"],
    ["macro_rules! m { ($value:expr) => { $v$0 } }", "value crate"],
  ])("%s", (source, expected) => check(macros + source, expected));
});

describe("other places", () => {
  test.each([
    ["fn f<'a>(_: &'$0 u8) {}", "'a 'static"],
    ["fn f<'a>() { 'outer: loop { break '$0; } }", "'outer -'a"],
    ["#[$0] fn f() {}", "inline derive test cfg -Clone -no_std"],
    ["#![$0]", "no_std -inline"],
    ["#[derive(Clone, $0)] struct S;", "Copy Debug -Clone -derive"],
    ["#[cfg_attr(unix, derive(std::fmt::$0))] struct S;", "Debug -Display"],
    ["#[derive(Default)] enum E { #[$0] A }", "default"],
    ["#[allow($0)] fn f() {}", "dead_code"],
    ["#[cfg(not($0))] fn f() {}", "test any"],
    ["$0", "fn pub struct -let"],
    ["struct S;\npub $0\nfn f() {}", "fn -pub"],
    ["struct S;\nimpl S { $0 }", "fn pub -struct"],
    ["pub(cr$0) fn f() {}", "crate super -f"],
    ["fn f(s$0) {}", "mut -self"],
    ["pub async $0", "fn -crate -trait"],
    ["unsafe $0", "fn impl -crate -move"],
    ["impl Clone $0", "for"],
    ["fn f() { for x $0 }", "in"],
    ["struct S;\nimpl S { fn f(&$0) {} }", "self mut"],
  ])("%s", check);

  test.each(["// f.$0", "/// $0\nfn f() {}", 'fn f() { "f$0"; }', "fn f() { 1$0; }", "fn n$0() {}", "struct S<T$0>;"])(
    "has nothing in %j",
    (source) => expect(labels(source)).toEqual([]),
  );
});

describe("a trait's missing members", () => {
  test("come with signatures that hold in the impl", () => {
    expect(accepted("struct S;\nimpl std::fmt::Display for S { $0 }", "fmt")).toContain(
      "{ fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {\n\t$0\n} }",
    );
    expect(accepted("struct S;\nimpl From<Vec<u8>> for S { fn f$0 }", "from")).toContain(
      "fn from(value: Vec<u8>) -> Self {",
    );
    expect(accepted("struct S;\nimpl Iterator for S { $0 }", "Item")).toContain("{ type Item = $0; }");
  });

  test("leave out what only the trait's own body or a constant needs", () => {
    const trait = "trait T { fn go<F: [const] Clone>(mut self, mut f: (F,)) where Self: Sized + [const] Destruct, {} }";
    expect(accepted(`${trait}\nimpl T for u8 { $0 }`, "go")).toContain(
      "{ fn go<F: Clone>(self, f: (F,)) where Self: Sized {",
    );
  });

  test("are the unwritten ones, the required first", () => {
    expect(labels("struct S;\nimpl Iterator for S { type Item = u8; $0 }").slice(0, 3)).toEqual([
      "next",
      "map",
      "collect",
    ]);
  });
});

describe("an import", () => {
  test("comes with a name that is out of scope", () => {
    expect(accepted("use std::cell::UnsafeCell;\nfn f(_: Ce$0) {}", "Cell")).toBe(
      "use std::cell::{Cell, UnsafeCell};\nfn f(_: Cell) {}",
    );
  });

  test("comes with a trait's method, wherever the `use` is", () => {
    const text = accepted(`fn f(jar: Jar) { jar.$0 }${shelf}`, "weigh");
    expect(text).toMatch(/jar\.weigh\(\)\$0 [\s\S]*use shelf::\{Jar, Size, Weigh\};/);
  });

  test("of a variant comes after that of a type with its name", () => {
    const items = itemsOf("mod a { pub enum E { Crate(u8) } pub mod b { pub struct Crate {} } }\nfn f() { Crate$0 }");
    expect(items.flatMap((item) => item.import?.path ?? [])).toEqual(["crate::a::b::Crate", "crate::a::E::Crate"]);
  });

  test("is not offered for what is in scope, nor before a letter is typed", () => {
    expect(itemsOf("fn f(_: Vec$0) {}").filter(({ label }) => label === "Vec")).toMatchObject([{ import: undefined }]);
    check("fn f(_: $0) {}", "-HashMap");
  });
});

describe("the order", () => {
  test.each([
    ["fn f(far: u8) { let near = 1; $0; }", "near"],
    ["fn g(_: &Jar) {}\nfn f(jar: Jar, count: u8) { g($0) }", "jar"],
    ["fn f(count: u8, colour: Size) -> u8 { co$0 }", "count"],
    ["fn f(size: Size) { match size { $0 } }", "Size::Small"],
    ["fn f(size: Size) { match size { Size::Small => {} $0 } }", "Size::Large"],
    ["fn f(size: Size) { match size { Size::Small | Size::Large(_) => {} Size::$0 } }", "Odd"],
    ["fn f(jar: Jar) -> Jar { let size = jar; Si$0 }", "Size"],
    ["macro_rules! oh { () => {} }\nfn f(_: o$0) {}\n#[allow(warnings)] struct old;", "old"],
    ["fn f(jar: Jar) { jar.$0 }", "lid"],
    ["fn f(jar: Jar) { jar.o$0 }", "open"],
    ["#[deprecated] fn put_old() {}\nfn put_new() {}\nfn f() { put$0 }", "put_new"],
  ])("in %s starts with %s", (source, first) => expect(labels(shelf + source)[0]).toBe(first));
});

describe("an item", () => {
  test.each([
    ["jar.op$0", "open", "jar.open($0)"],
    ["jar.op$0(1)", "open", "jar.open(1)"],
    ["Jar::$0", "new", "Jar::new()$0"],
    ["Size::$0", "Large", "Size::Large($0)"],
    ["Size::$0", "Small", "Size::Small"],
    ["Size::$0", "Odd", "Size::Odd { $0 }"],
    ["Size::O$0 { width: 1 }", "Odd", "Size::Odd { width: 1 }"],
    ["if let So$0 = None {}", "Some", "if let Some($0) = None {}"],
    ["(0..1).map(Jar::$0)", "new", "(0..1).map(Jar::new)"],
    ["(0..1).map(|_| Jar::$0)", "new", "(0..1).map(|_| Jar::new()$0)"],
    ["let make: fn() -> Jar = Jar::$0;", "new", "let make: fn() -> Jar = Jar::new;"],
    ["ve$0", "vec", "vec![$0]"],
    ["print$0!()", "println", "println!()"],
    ["let r#type = 1; ty$0", "type", "let r#type = 1; r#type"],
  ])("completes %s", (before, label, after) => {
    expect(accepted(`${shelf}fn f(jar: Jar) { ${before} }`, label)).toContain(`{ ${after} }`);
  });

  test("is a method of `self` with its receiver", () => {
    expect(accepted("struct S;\nimpl S { fn size(&self) { si$0 } }", "self.size")).toContain("{ self.size()$0 }");
  });

  test("is a macro with braces among items", () => {
    expect(accepted("macro_rules! table { () => {} }\nta$0", "table")).toContain("\ntable! { $0 }");
  });

  test("has its type or signature, and its docs on request", () => {
    const { db, path, offset } = fixture("fn f(list: Vec<u8>) { list.$0 }");
    const push = completionsAt(db, path, offset).items.find(({ label }) => label === "push");
    expect(push?.detail).toBe("fn push(&mut self, value: T)");
    expect(completionDetails(db, push?.symbol)?.docs).toContain("Adds an element");
    expect(completionDetails(db, { id: "main>function:gone" })).toBeUndefined();
    expect(itemsOf("const A: u8 = $0;")[0].detail).toBe("const A: u8 = …");
    expect(itemsOf("fn f(list: Vec<u8>) { $0; }")[0]).toMatchObject({ label: "list", detail: "Vec<u8>" });
  });
});

test.runIf(hasStdSource).each([
  ["let count = 1; count.$0", "pow"],
  ["1.0.$0", "sqrt"],
])("a number of no fixed type has its methods in %s", async (body, method) => {
  const { db, path, offset } = await stdFixture(`fn f() { ${body} }`);
  expect(completionsAt(db, path, offset).items.map(({ label }) => label)).toContain(method);
});

test("asking leaves the analysis as it was", () => {
  const { db, path, offset } = fixture("use std::$0;\nfn f() { missing; }");
  const before = fileDiagnostics(db, path);
  completionsAt(db, path, offset);
  expect(fileDiagnostics(db, path)).toEqual(before);
});
