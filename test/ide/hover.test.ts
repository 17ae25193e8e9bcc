// Hovers: signatures, docs, links, and source text that must stay text.
import { expect, test } from "vitest";
import { hover } from "../../server/src/ide/hover.ts";
import { editorMarkdown } from "../../server/src/rustdoc/markdown.ts";
import { type Fixture, fixture, stdFixture } from "../harness/fixture.ts";
import { hasStdSource } from "../harness/machine.ts";

const site = "https://docs.rs/main/0.1.0/main";
const textAt = ({ db, path, offset }: Fixture, format: "markdown" | "plaintext" = "markdown") =>
  hover(db, path, offset, { local: {}, channel: "stable" }, format)?.text;

test("a path, a signature and docs", () => {
  const at = fixture(
    "pub mod a {\n/// Adds.\n///\n/// ```\n/// # hidden();\n/// add(1);\n/// ```\npub fn add$0(x: u8) {} }",
  );
  expect(textAt(at)).toBe(
    "```rust\nmain::a\n```\n\n```rust\npub fn add(x: u8)\n```\n\n---\n\nAdds.\n\n```rust\nadd(1);\n```",
  );
});

test.each([
  ["fn f() { let mut a$0 = (1u8, true); }", "let mut a: (u8, bool)"],
  ["fn f(a: &u8) { a$0; }", "a: &u8"],
  ["fn f<T: Copy>(_: T$0) {}", "T: Copy"],
  ["struct S { pub x: u8 } fn f(s: S) { s.x$0; }", "main::S\n\npub x: u8"],
  ["struct S$0<T> { x: T }", "main\n\nstruct S<T> {\n    x: T,\n}"],
  ["enum E$0 { A = 1, B(u8), C { x: u8 } }", "main\n\nenum E {\n    A = 1,\n    B(u8),\n    C { .. },\n}"],
  ["const A$0: u8 = 1 + 2;", "main\n\nconst A: u8 = 1 + 2"],
  ["fn f$0<T>() where T: Copy {}", "main\n\nfn f<T>()\nwhere\n    T: Copy"],
  ["macro_rules! m { () => {} } m$0!();", "main\n\nmacro_rules! m"],
  [
    "trait T {\n/// Docs.\nfn m(&self); } impl T for u8 { fn m(&self) {} } fn f() { 1u8.m$0() }",
    "main\n\nimpl T for u8\nfn m(&self)\n\nDocs.",
  ],
  ["fn f$0<A, B,>(mut a: A, b: (B,),) {}", "main\n\nfn f<A, B>(a: A, b: (B,))"],
  ["const trait T$0: [const] Clone + Copy {}", "main\n\ntrait T: Clone + Copy"],
  ["fn f$0<A: [const] Destruct, B: [const] Destruct + [const] Clone>() {}", "main\n\nfn f<A, B: Clone>()"],
  ["fn f$0(a: impl [const] Destruct) {}", "main\n\nfn f(a: impl Destruct)"],
  ["fn f$0<A>() where A: [const] Destruct, {}", "main\n\nfn f<A>()"],
  [
    "fn f$0<A, B>() where A: [const] Destruct, B: Copy + [const] Destruct, u8: [const] Destruct, {}",
    "main\n\nfn f<A, B>()\nwhere\n    B: Copy",
  ],
  ["fn f(a: u8) { let _$0 = (a, true); }", "(u8, bool)"],
  ["fn f(a: u8) { let b: Option<_$0> = Some(a); }", "u8"],
  ["fn f(a: Option<Option<u8>>) -> Option<u8> { (a)$0? }", "Option<u8>"],
  ["fn f(pair: (u8, bool)) { pair.1$0; }", "bool"],
  ["fn f() { 1 +$0 1; }", undefined],
])("%s", (source, text) => expect(textAt(fixture(source), "plaintext")).toBe(text));

test.each([
  ["[`B`]", `[\`B\`](${site}/struct.B.html)`],
  ["[the getter](Self::get)", `[the getter](${site}/struct.A.html#method.get)`],
  ["[`get()`][A::get()]", `[\`get()\`](${site}/struct.A.html#method.get)`],
  ["[field]\n/// \n/// [field]: crate::B::x", `[field](${site}/struct.B.html#structfield.x)`],
  ["[`fn@B`] [m!]", `[\`B\`](${site}/fn.B.html) [m!](${site}/macro.m.html)`],
  ["[E::V] [B<u8>#layout]", `[E::V](${site}/enum.E.html#variant.V) [B&lt;u8>#layout](${site}/struct.B.html#layout)`],
  ["[u8]", "[u8](https://doc.rust-lang.org/stable/std/primitive.u8.html)"],
  [
    "[up](../other/index.html) [here](#top)",
    `[up](https://docs.rs/main/0.1.0/other/index.html) [here](${site}/struct.A.html#top)`,
  ],
  ["[`Missing`] and a[0]", "`Missing` and a\\[0\\]"],
  ["[run](command:workbench.action.quit) [x](file:///etc/passwd) [y](javascript:alert(1))", "run x y"],
])("the link in %j", (docs, markdown) => {
  const rest = `impl A { pub fn get() {} } pub struct B { pub x: u8 } pub fn B() {} pub enum E { V }
#[macro_export] macro_rules! m { () => {} }`;
  expect(textAt(fixture(`/// ${docs}\npub struct A$0;\n${rest}`))?.split("---\n\n")[1]).toBe(markdown);
});

test.each([
  ['<img src=x onerror="f()"> Vec<T>', '&lt;img src=x onerror="f()"> Vec&lt;T>'],
  ["`<b>` and ``a`[b]``", "`<b>` and ``a`[b]``"],
  ["![badge](https://example.org/a.png)", "[badge](https://example.org/a.png)"],
  ["<https://example.org/a_(b)>", "[https://example.org/a_(b)](https://example.org/a_%28b%29)"],
  ["text\n\n    <indented>\n\n- item\n\n    <b>", "text\n\n```rust\n<indented>\n```\n\n- item\n\n    &lt;b>"],
  ["~~~toml\n# kept\n```\n~~~", "````toml\n# kept\n```\n````"],
  ["```no_run\n## kept\n<open>", "```rust\n# kept\n<open>\n```"],
])("Markdown %j", (docs, markdown) => {
  expect(editorMarkdown(docs, (url) => (url.startsWith("https:") ? url : undefined))).toBe(markdown);
});

test("code cannot end its own fence", () => {
  expect(textAt(fixture('const A$0: &str = "\n```\n<b>";'))).toContain('````rust\nconst A: &str = "\n```\n<b>"\n````');
});

test.runIf(hasStdSource).each([
  ["fn f() { ma$0tch 1 {} }", "Control flow based on pattern matching."],
  ["fn f(_: Bo$0x<u8>) {}", "= Global>(_, _)\n"],
  ["fn f(a: Option<u8>) { a.ma$0p(|b| b); }", "where\n    F: FnOnce(T) -> U\n"],
  ["fn f(_: bo$0ol) {}", "The boolean type."],
  ["fn f() { 1u8.checked$0_add(1); }", "assert_eq!((u8::MAX - 2).checked_add(3), None);"],
  [
    "fn f(v: Vec<u8>) { v.po$0p(); }",
    "[`None`](https://doc.rust-lang.org/stable/std/option/enum.Option.html#variant.None)",
  ],
])("the standard library's docs in %s", async (source, part) =>
  expect(textAt(await stdFixture(source))).toContain(part),
);
