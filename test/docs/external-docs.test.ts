// Which link a name gets, where it has several pages or none, and what can be known without the std source.
import { describe, expect, test } from "vitest";
import { externalDocs } from "../../server/src/ide/external-docs.ts";
import { installedStdDocs } from "../corpus/std-documentation.ts";
import { type Fixture, fixture, loadFixture, stdFixture } from "../harness/fixture.ts";
import { hasStdSource } from "../harness/machine.ts";
import { World } from "../harness/world.ts";
import { linkFault } from "./rustdoc-pages.ts";

const docs = installedStdDocs();
const site = "https://doc.rust-lang.org/stable/";
const linksAt = ({ db, path, offset }: Fixture, sysroot?: string) =>
  externalDocs(db, path, offset, { local: {}, sysroot, channel: "stable" });

/** Where the library's pages are installed, the expectation is itself checked against them. */
function expectStandardPage(at: Fixture, page: string): void {
  const { web, local } = linksAt(at, docs);
  expect(web).toBe(site + page);
  if (local) expect(linkFault(local)).toBeUndefined();
}

const inBody = (code: string) =>
  /^(use|#|extern|struct|fn|union|type) ?/.test(code) ? code : `fn f(v: Vec<u8>, s: String) { ${code}; }`;

describe.runIf(hasStdSource)("the standard library", () => {
  test.each([
    ["use std::vec::V$0ec;", "std/vec/struct.Vec.html"],
    ["use core::mem::{replace, sw$0ap};", "core/mem/fn.swap.html"],
    ["extern crate alloc; use alloc::rc; fn f(_: rc::R$0c<u8>) {}", "alloc/rc/struct.Rc.html"],
    ["#![no_std] fn f(_: Op$0tion<u8>) {}", "core/option/enum.Option.html"],
    ["use std::collections::btree_map::En$0try;", "std/collections/btree_map/enum.Entry.html"],
    ["use std::io::prelude::Re$0ad;", "std/io/trait.Read.html"],
    ["use std::os::unix::fs::Meta$0dataExt;", "std/os/unix/fs/trait.MetadataExt.html"],
    ["use std::os::unix::io::AsRa$0wFd;", "std/os/fd/trait.AsRawFd.html"],
    ["use s$0td::io;", "std/index.html"],
    ["#[derive(De$0bug)] struct A;", "std/fmt/derive.Debug.html"],
    ["#[te$0st] fn f() {}", "std/prelude/v1/attr.test.html"],
    ["#[der$0ive(Debug)] struct A;", "reference/attributes/derive.html"],
    ["#[inl$0ine] fn f() {}", "reference/attributes/codegen.html#the-inline-attribute"],
    ["#[rustfmt::sk$0ip] fn f() {}", "reference/attributes.html#tool-attributes"],
    ["print$0ln!()", "std/macro.println.html"],
    ["assert$0_eq!(1, 1)", "std/macro.assert_eq.html"],
    ["std::ptr::addr$0_of!(v)", "std/ptr/macro.addr_of.html"],
    ["vec![String::n$0ew()]", "std/string/struct.String.html#method.new"],
    ["v.pu$0sh(1)", "std/vec/struct.Vec.html#method.push"],
    ["v.it$0er()", "std/primitive.slice.html#method.iter"],
    ["v.to$0_vec()", "std/primitive.slice.html#method.to_vec"],
    ["s.tr$0im()", "std/primitive.str.html#method.trim"],
    ["s.clo$0ne()", "std/string/struct.String.html#method.clone"],
    ["v.iter().m$0ap(|x| x)", "std/iter/trait.Iterator.html#method.map"],
    ["1u8.to_str$0ing()", "std/string/trait.ToString.html#tymethod.to_string"],
    ["u8::M$0AX", "std/primitive.u8.html#associatedconstant.MAX"],
    ["1f64.sq$0rt()", "std/primitive.f64.html#method.sqrt"],
    ["(0..1).sta$0rt", "std/ops/struct.Range.html#structfield.start"],
    ["fn f(p: *mut u8) { p.is_n$0ull(); }", "std/primitive.pointer.html#method.is_null-1"],
    ["type A = $0[u8];", "std/primitive.slice.html"],
    ["fn f() -> $0! { loop {} }", "std/primitive.never.html"],
    ["struct A; un$0ion U { a: u8 }", "std/keyword.union.html"],
    ["fn f() {} /// See [`Option::ta$0ke`].\nfn g() {}", "std/option/enum.Option.html#method.take"],
  ])("%s", async (code, page) => expectStandardPage(await stdFixture(inBody(code)), page));
});

describe("without the std source", () => {
  const world = new World({ crates: [], exports: ["core", "alloc", "std"].map((name) => ({ name })), cfg: [] });

  test.each([
    ["ma$0tch 1 {}", "std/keyword.match.html"],
    ["fn f(_: u$08) {}", "std/primitive.u8.html"],
    ["fn f(_: Ve$0c<u8>) {}", "std/vec/struct.Vec.html"],
    ["So$0me(1)", "std/option/enum.Option.html#variant.Some"],
    ["print$0ln!()", "std/macro.println.html"],
    ["con$0cat!()", "std/macro.concat.html"],
    ["vec![No$0ne]", "std/option/enum.Option.html#variant.None"],
    ["#[derive(Ha$0sh)] struct A;", "std/hash/derive.Hash.html"],
    ["use s$0td::io;", "std/index.html"],
  ])("%s", (code, page) => expectStandardPage(loadFixture(world, inBody(code)), page));

  test.runIf(docs).each([
    ["use std::collections::{Hash$0Map};", "std/collections/struct.HashMap.html"],
    ["use std::io as i; fn f(_: i::Res$0ult<()>) {}", "std/io/type.Result.html"],
    ["String::n$0ew()", "std/string/struct.String.html#method.new"],
    ["std::cmp::Ordering::Le$0ss", "std/cmp/enum.Ordering.html#variant.Less"],
  ])("%s, from the installed pages", (code, page) => expectStandardPage(loadFixture(world, inBody(code)), page));

  test("a path whose kind is not known is searched for", () => {
    const { web } = linksAt(loadFixture(world, "use std::rc::R$0c;"));
    expect(web).toBe(`${site}std/index.html?search=std%3A%3Arc%3A%3ARc&go_to_first=true`);
  });

  test.each(["struct Vec; fn f(_: Ve$0c) {}", "fn f(_: Nowh$0ere) {}", "fn f(a: A) { a.dr$0op(); }"])(
    "%s has no link",
    (code) => expect(linksAt(loadFixture(world, code)).web).toBeUndefined(),
  );
});

test("an item that the installed pages keep elsewhere is looked for by its path", () => {
  const pages = '\n//- /docs/std/index.html\n//- /docs/std/option/struct.Option.html\n<a id="variant.None">';
  expect(linksAt(fixture(`fn f() { No$0ne; }${pages}`), "/docs").web).toBe(
    `${site}std/option/struct.Option.html#variant.None`,
  );
});

describe("packages", () => {
  const project = (code: string, header = "") => `
    //- /app/lib.rs crate:app deps:alias=facade
    ${code}
    //- /facade/lib.rs crate:facade deps:inner version:1.0.0+build
    ${header}
    pub use inner::Engine;
    #[doc(no_inline)]
    pub use inner::Linked;
    pub struct Größe;
    //- /inner/lib.rs crate:inner version:2.0.0
    pub struct Engine;
    pub struct Linked;
    impl Engine { pub fn start(&self) {} }`;

  test.each([
    ["use alias::Eng$0ine;", "facade/1.0.0+build/facade/struct.Engine.html"],
    ["pub use alias::Eng$0ine;", "facade/1.0.0+build/facade/struct.Engine.html"],
    ["fn f(e: alias::Engine) { e.sta$0rt() }", "facade/1.0.0+build/facade/struct.Engine.html#method.start"],
    ["use alias::Lin$0ked;", "inner/2.0.0/inner/struct.Linked.html"],
    ["use alias::Gr$0öße;", "facade/1.0.0+build/facade/struct.Gr%C3%B6%C3%9Fe.html"],
  ])("%s", (code, page) => expect(linksAt(fixture(project(code))).web).toBe(`https://docs.rs/${page}`));

  test.each([
    ["https://example.org/docs/", "https://example.org/docs"],
    ["javascript:alert(1)", "https://docs.rs/facade/1.0.0+build"],
    ["file:///etc", "https://docs.rs/facade/1.0.0+build"],
  ])("html_root_url %s", (root, start) => {
    const at = fixture(project("use al$0ias;", `#![doc(html_root_url = "${root}")]`));
    expect(linksAt(at).web).toBe(`${start}/facade/index.html`);
  });

  test.each([
    "fn f(x: u8) { x$0; }",
    "pub struct A { pri$0vate: u8 }",
    "pub fn f<T$0>() {}",
    "fn f() { 1 $0+ 1; }",
    "// no$0te",
  ])("%s has no link", (code) => expect(linksAt(fixture(code))).toEqual({}));
});
