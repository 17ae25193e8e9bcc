// `rust-analyzer/viewMir` and `ferrule/mir`, on the built server and a real workspace.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CancellationTokenSource, ErrorCodes, LSPErrorCodes } from "vscode-languageserver";
import type { MirParams, MirResult } from "../../server/src/lsp/extensions.ts";
import { type LspClient, positionIn, uriOf } from "../harness/lsp-client.ts";
import { manifest, patience, Workspace } from "../lsp/workspace.ts";
import { bodyStarting } from "./rustc.ts";

const library = `pub mod shapes;
pub struct Left;
pub struct Right;
impl Left { pub const SIZE: u8 = 1; pub fn new() -> u8 { 11 } }
impl Right {
    pub const SIZE: u8 = 2;
    /// Its namesake.
    pub fn new() -> u8 { 12 }
}
pub trait Greet { fn greet(&self) -> u8 { 13 } }
pub static TABLE: [u8; 2] = [14, base::BASE];
pub fn outer(seed: u8) -> u8 {
    fn new() -> u8 { 15 }
    let add = |more: u8| /* 🦀 */ more ^ seed;
    assert!([1].iter().any(|each| *each > 0));
    add(new())
}
pub async fn later() -> u8 {
    std::future::ready(16).await
}
macro_rules! make { ($name:ident) => { pub fn $name() -> u8 { 17 } }; }
make!(first);
make!(second);
#[derive(Clone)]
pub struct Copied(pub String);
pub fn built_for_tests() -> bool { cfg!(test) }
#[cfg(windows)]
#[cfg(unix)]
pub fn never() {}
#[cfg(test)]
mod tests {
    #[test]
    fn passes() { assert!(super::built_for_tests()); }
}
`;

const files = {
  "Cargo.toml": manifest(
    "demo",
    'description = "it\'s `odd`!\\nreally"\n[dependencies]\nbase = { path = "base" }\n[build-dependencies]\nbase = { path = "base" }\n',
  ),
  "base/Cargo.toml": manifest("base"),
  "base/src/lib.rs": "pub const BASE: u8 = 3;\npub type Unit = u8;\n#[inline]\npub fn base() -> u8 { BASE }\n",
  "build.rs": 'fn main() { println!("cargo::rustc-env=MADE={}", base::base()); }\n',
  "src/lib.rs": library,
  "src/shapes.rs":
    'pub fn new() -> &\'static str { env!("MADE") }\npub fn unit(unit: base::Unit) -> base::Unit { unit }\npub fn inlined() -> u8 { base::base() }\n',
  "src/main.rs": "fn main() { demo::outer(21); }\n",
  "tests/whole.rs": "#[test]\nfn whole() { demo::outer(22); }\n",
  "examples/shown.rs": "fn main() { demo::outer(23); }\n",
};

function ask(workspace: Workspace, client: LspClient) {
  const at = (name: string, place: string, text = readFileSync(workspace.path(name), "utf8")) =>
    [workspace.path(name), positionIn(text, place)] as const;
  return {
    view: (name: string, place: string, text?: string) =>
      client.requestAt<string>("rust-analyzer/viewMir", ...at(name, place, text)),
    mir: (name: string, place: string, more: Partial<MirParams>) =>
      client.requestAt<MirResult>("ferrule/mir", ...at(name, place), more),
    compiles: () =>
      client.all<{ value: { title?: string } }>("$/progress").filter(({ value }) => value.title === "Building MIR")
        .length,
  };
}

function emittedByCargo(workspace: Workspace, args: readonly string[]): string {
  const output = workspace.path("../oracle.mir");
  const command = ["rustc", "--target-dir=../oracle", ...args, "--", `--emit=mir=${output}`];
  const { status, stderr } = spawnSync("cargo", command, { cwd: workspace.root, encoding: "utf8" });
  expect(status, stderr).toBe(0);
  return readFileSync(output, "utf8");
}

test("the body at the cursor is rustc's own, told apart from its namesakes, and one compile serves every question", async () => {
  const workspace = new Workspace(files, "my project");
  const { view, mir, compiles } = ask(workspace, await workspace.serve());
  const emitted = emittedByCargo(workspace, ["--lib"]);
  const expected = {
    "{ 11 }": "fn <impl at src/lib.rs:4:1: 4:10>::new(",
    "Its namesake": "fn <impl at src/lib.rs:5:1: 5:11>::new(",
    "{ 13 }": "fn Greet::greet(",
    "[14": "static TABLE",
    "{ 15 }": "fn outer::new(",
    "let add": "fn outer(",
    "more ^": "fn outer::{closure#0}(",
    "each > 0": "fn outer::{closure#1}(",
    "add(new": "fn outer(",
    "later()": "fn later(",
    "ready(16": "fn later::{closure#0}(",
    "make!(second": "fn second(",
    "Clone)": "fn <impl at src/lib.rs:24:10: 24:15>::clone(",
    "cfg!(test": "fn built_for_tests(",
  };
  for (const [place, start] of Object.entries(expected)) {
    expect(await view("src/lib.rs", place), place).toBe(bodyStarting(emitted, start));
  }
  expect(await view("src/shapes.rs", "env!")).toBe(bodyStarting(emitted, "fn shapes::new("));
  expect(await view("src/lib.rs", "SIZE: u8 = 2")).toBe(
    "const <impl at src/lib.rs:5:1: 5:11>::SIZE: u8 = const 2_u8;\n",
  );
  expect((await mir("src/lib.rs", "{ 17 }", {})).names).toEqual(["first", "second"]);
  expect(await view("src/lib.rs", "pub mod")).toContain("there is no function");

  const { passes = [] } = await mir("src/lib.rs", "let add", { listPasses: true });
  expect(passes[0]).toEqual({ name: "built", changed: false });
  expect(new Set(passes.map(({ name }) => name)).size).toBe(passes.length);
  for (const { name, changed } of passes) {
    const { before, after } = await mir("src/lib.rs", "let add", { pass: name, side: "diff" });
    expect(before !== after, name).toBe(changed);
  }
  expect((await mir("src/lib.rs", "let add", { pass: "RemoveStorageMarkers", side: "before" })).text).toContain(
    "StorageLive",
  );
  expect((await mir("src/lib.rs", "let add", { pass: "PreCodegen" })).text).toBe(bodyStarting(emitted, "fn outer("));

  const { text, sources } = await mir("src/lib.rs", "more ^", { dataflow: "liveness" });
  const start = positionIn(library, "more ^");
  expect(sources[text.split("\n").findIndex((line) => line.includes("BitXor"))]).toEqual({
    uri: uriOf(workspace.path("src/lib.rs")),
    range: { start, end: { ...start, character: start.character + "more ^ seed".length } },
  });
  expect(compiles()).toBe(1);

  expect(await view("src/lib.rs", "fn passes")).toBe(
    bodyStarting(emittedByCargo(workspace, ["--lib", "--profile=test"]), "fn tests::passes("),
  );
  expect(await view("src/lib.rs", "fn never")).toContain("rustc built no body for `never`");
  const release = await mir("src/shapes.rs", "fn inlined", { profile: "release" });
  expect(release.text).toBe(bodyStarting(emittedByCargo(workspace, ["--lib", "--release"]), "fn inlined("));
  expect(release.text).toContain("(inlined base");
  expect(await view("src/main.rs", "main")).toContain("outer(const 21_u8)");
  expect(await view("tests/whole.rs", "fn whole")).toContain("outer(const 22_u8)");
  expect(await view("examples/shown.rs", "main")).toContain("outer(const 23_u8)");
  expect(await view("build.rs", "main")).toMatch(/^fn main\(\).*base\(\)/s);
  expect(existsSync(workspace.path("target/debug"))).toBe(false);
});

test("unsaved text counts, in the crate and in its dependencies, and the files stay as they are", async () => {
  const workspace = new Workspace(files, "my project");
  const client = await workspace.serve();
  const { view, mir, compiles } = ask(workspace, client);
  const [shapes, base] = ["src/shapes.rs", "base/src/lib.rs"].map((name) => workspace.path(name));
  const edited = `\npub fn fresh() -> impl Fn() { || () }\n${files["src/shapes.rs"]}`;
  client.open(shapes, edited);
  const unsaved = await view("src/shapes.rs", "fresh", edited);
  expect(unsaved).toContain("{closure@src/shapes.rs:2:31: 2:33}");
  expect(readFileSync(shapes, "utf8")).toBe(files["src/shapes.rs"]);

  workspace.write({ "src/shapes.rs": edited });
  expect([await view("src/shapes.rs", "fresh"), compiles()]).toEqual([unsaved, 1]);

  client.open(base, files["base/src/lib.rs"].replace("Unit = u8", "Unit = i64"));
  expect(await view("src/shapes.rs", "fn unit")).toContain("(_1: i64) -> i64");
  client.close(base);
  expect(await view("src/shapes.rs", "fn unit")).toContain("(_1: u8) -> u8");
  workspace.write({ "base/src/lib.rs": files["base/src/lib.rs"].replace("Unit = u8", "Unit = char") });
  expect(await view("src/shapes.rs", "fn unit")).toContain("(_1: char) -> char");

  client.change(shapes, edited.replace("|| ()", "missing"));
  expect(await view("src/shapes.rs", "fresh")).toMatch(/^error\[E0425\].*\n +--> src\/shapes.rs:2:31/);
  expect(await mir("src/shapes.rs", "fresh", {})).toMatchObject({
    failed: true,
    text: expect.stringContaining("E0425"),
  });
  expect(readdirSync(workspace.path("src")).sort()).toEqual(["lib.rs", "main.rs", "shapes.rs"]);
});

test("a buffer that was never saved has MIR too", async () => {
  const client = await new Workspace({}).serve();
  const textDocument = { uri: "untitled:Untitled-1", languageId: "rust", version: 1, text: "fn one() -> u8 { 1 }\n" };
  client.notify("textDocument/didOpen", { textDocument });
  const params = { textDocument, position: { line: 0, character: 4 } };
  expect(await client.request("rust-analyzer/viewMir", params)).toMatch(/^fn one\(\) -> u8/);
  const { sources } = await client.request<MirResult>("ferrule/mir", params);
  expect(sources[0]?.uri).toBe(textDocument.uri);
});

test("a compile can be cancelled, and the next question is answered", async () => {
  const endless = "#![allow(long_running_const_eval)]\npub const NEVER: u8 = loop {};\npub fn one() -> u8 { NEVER }\n";
  const workspace = new Workspace({ "lone.rs": endless });
  const client = await workspace.serve();
  const { view, compiles } = ask(workspace, client);
  const source = new CancellationTokenSource();
  const params = { textDocument: { uri: uriOf(workspace.path("lone.rs")) }, position: positionIn(endless, "one()") };
  const cancelled = client.request("rust-analyzer/viewMir", params, source.token);
  await expect.poll(compiles, patience).toBe(1);
  source.cancel();
  await expect(cancelled).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
  workspace.write({ "lone.rs": endless.replace("loop {}", "1") });
  expect(await view("lone.rs", "one()")).toMatch(/^fn one/);
});

test("nothing is compiled in an untrusted workspace, and malformed questions are refused", async () => {
  const workspace = new Workspace(files);
  const { view, mir, compiles } = ask(workspace, await workspace.serve({ settings: { trusted: false } }));
  expect(await view("src/lib.rs", "{ 11 }")).toContain("untrusted");
  await expect(mir("src/lib.rs", "{ 11 }", {})).rejects.toMatchObject({ code: LSPErrorCodes.RequestFailed });
  for (const wrong of [
    { run: ["Inline"] },
    { dataflow: "colour" },
    JSON.parse('{"side": 3}'),
    JSON.parse('{"run": "GVN"}'),
  ]) {
    await expect(mir("src/lib.rs", "{ 11 }", wrong)).rejects.toMatchObject({ code: ErrorCodes.InvalidParams });
  }
  expect([compiles(), existsSync(workspace.path("target"))]).toEqual([0, false]);
});
