// Proc macros through the real server of each installed toolchain.
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type ProcMacroAnswer, ProcSpan, type ProcToken } from "../../server/src/model/host.ts";
import { ToolchainHost } from "../../server/src/toolchain/host.ts";
import type { ExpanderOptions } from "../../server/src/toolchain/proc-macro/expander.ts";
import { decodeTree, encodeTree } from "../../server/src/toolchain/proc-macro/flat-tree.ts";
import type { Project } from "../../server/src/toolchain/project.ts";
import { MemoryStore } from "../query/memory-store.ts";
import { crateIn, folder, installedToolchains, load, manifest, write } from "./sandbox.ts";

const macros = (version: number) => `use proc_macro::*;
fn one(tree: impl Into<TokenTree>) -> TokenStream { tree.into().into() }
fn rebuild(input: TokenStream) -> TokenStream {
  input.into_iter().map(|tree| match tree {
    TokenTree::Group(old) => { let _ = rebuild(old.stream()); old.into() }
    other => other,
  }).collect()
}
#[proc_macro] pub fn echo(input: TokenStream) -> TokenStream { rebuild(input) }
#[proc_macro] pub fn spell(input: TokenStream) -> TokenStream {
  input.into_iter().flat_map(|tree| tree.to_string().parse::<TokenStream>().unwrap()).collect()
}
#[proc_macro] pub fn version(_: TokenStream) -> TokenStream { one(Literal::i32_suffixed(-${version})) }
#[proc_macro] pub fn sites(_: TokenStream) -> TokenStream {
  [Span::call_site(), Span::mixed_site()].map(|span| one(Ident::new("x", span))).into_iter().collect()
}
#[proc_macro] pub fn package(_: TokenStream) -> TokenStream { one(Literal::string(&std::env::var("CARGO_PKG_NAME").unwrap())) }
#[proc_macro] pub fn noisy(input: TokenStream) -> TokenStream { println!("{{ not json"); print!("half a line"); eprintln!("more"); input }
#[proc_macro] pub fn reads(_: TokenStream) -> TokenStream {
  format!("{} include_str!(\\"name.txt\\")", std::fs::read_to_string("name.txt").unwrap()).parse().unwrap()
}
#[proc_macro] pub fn panics(_: TokenStream) -> TokenStream { panic!("out of cheese") }
#[proc_macro] pub fn hangs(_: TokenStream) -> TokenStream { loop { std::thread::park() } }
#[proc_macro] pub fn aborts(_: TokenStream) -> TokenStream { std::process::exit(3) }
#[proc_macro_attribute] pub fn swap(arguments: TokenStream, item: TokenStream) -> TokenStream { [item, arguments].into_iter().collect() }
#[proc_macro_derive(Named)] pub fn named(item: TokenStream) -> TokenStream { one(item.into_iter().nth(1).unwrap()) }`;

/** Words are tokens; `«` and `»` are invisible delimiters, and `~` after punctuation makes it joint. */
function tokens(text: string): ProcToken[] {
  const openers: Readonly<Record<string, string>> = { ")": "(", "]": "[", "}": "{", "»": "" };
  return text
    .split(" ")
    .filter((word) => word !== "")
    .map((word, index) => {
      const span = ProcSpan.FirstInput + index;
      if (/^[([{«]$/.test(word)) return { kind: "open", text: word.replace("«", ""), span, joint: false };
      if (word in openers) return { kind: "close", text: openers[word], span, joint: false };
      if (/^\W~?$/.test(word)) return { kind: "punct", text: word[0], span, joint: word.length === 2 };
      return { kind: /^\d|["']/.test(word) ? "literal" : "ident", text: word, span, joint: false };
    });
}

const textsOf = (answer: ProcMacroAnswer) =>
  answer.kind === "tokens" ? answer.tokens.map(({ text }) => text) : answer;
const literals = `1 1u8 0xFE_i32 0b1 1.5 1e3f64 1_000.0e-2 'a' '\\'' b'x' "é😀\\n" "" r"a" r##"a"#b"## b"b" br#"b"# c"c" cr"c" "s"suffix`;

test("a deep stream survives the flat form", () => {
  const deep = tokens(`${"( ".repeat(50_000)}x${" )".repeat(50_000)}`);
  expect(JSON.stringify(decodeTree(encodeTree(deep)))).toBe(JSON.stringify(deep));
});

describe.each(installedToolchains())("with Rust %s", (_, settings) => {
  const root = folder({
    "Cargo.toml": manifest("app", '[dependencies]\nmacros = { path = "macros" }'),
    "src/lib.rs": "this does not compile",
    "macros/Cargo.toml": manifest("macros", "[lib]\nproc-macro = true"),
    "macros/src/lib.rs": macros(1),
  });
  let project: Project;
  const hosts: ToolchainHost[] = [];
  beforeAll(async () => {
    project = await load(root, settings);
  });
  afterAll(() => {
    for (const host of hosts) host.dispose();
  });

  function start(options: ExpanderOptions = {}, graph = project.graph) {
    const host = new ToolchainHost(options);
    hosts.push(host);
    host.setGraph(graph);
    const expand = (name: string, input = "", attribute?: string, env = crateIn(project, "app").env) => {
      const library = crateIn(project, "macros").procMacroLibrary;
      if (library === undefined) throw new Error(JSON.stringify(project.problems));
      const arguments_ = attribute === undefined ? undefined : tokens(attribute);
      return host.expandProcMacro({ library, name, input: tokens(input), attribute: arguments_, env });
    };
    return { host, expand };
  }

  test("tokens come back with their spans, spacing and delimiters", () => {
    const { expand } = start();
    for (const input of ["", "( a )", "« a + b » * c", `r#fn '~ a -~ > { [ « x » ] ( ) } ${literals}`]) {
      expect(expand("echo", input)).toEqual({ kind: "tokens", tokens: tokens(input) });
    }
  });

  test("a macro reads each literal as it was written", () => {
    expect(textsOf(start().expand("spell", literals))).toEqual(literals.split(" "));
  });

  test("attributes, derives, global spans and the caller's variables", () => {
    const { expand } = start();
    expect(textsOf(expand("swap", "struct S ;", "a , b"))).toEqual(["struct", "S", ";", "a", ",", "b"]);
    expect(textsOf(expand("swap", "struct S ;", ""))).toEqual(["struct", "S", ";"]);
    expect(textsOf(expand("Named", "struct S ;"))).toEqual(["S"]);
    expect(expand("sites")).toMatchObject({ tokens: [{ span: ProcSpan.CallSite }, { span: ProcSpan.MixedSite }] });
    expect(textsOf(expand("package"))).toEqual(['"app"']);
    expect(textsOf(expand("package", "", undefined, { CARGO_PKG_NAME: "other" }))).toEqual(['"other"']);
  });

  test("a macro that prints, panics, exits or is missing costs only itself", () => {
    const { expand } = start();
    expect(textsOf(expand("noisy", "a"))).toEqual(["a"]);
    expect(expand("panics")).toEqual({ kind: "panicked", message: "out of cheese" });
    expect(expand("aborts")).toEqual({ kind: "unavailable", reason: expect.stringContaining("exited with status 3") });
    expect(expand("absent")).toEqual({ kind: "unavailable", reason: expect.stringContaining("built without it") });
    expect(textsOf(expand("echo", "b"))).toEqual(["b"]);
  });

  test("a macro that hangs is stopped, and not tried again on the same input", () => {
    let waits = 0;
    const { expand } = start({ timeLimitMilliseconds: 2000, checkCancelled: () => waits++ });
    const stopped = { kind: "unavailable", reason: expect.stringContaining("did not finish within 2 s") };
    expect(expand("hangs")).toEqual(stopped);
    waits = 0;
    expect([expand("hangs"), waits]).toEqual([stopped, 0]);
    expect(textsOf(expand("echo", "b"))).toEqual(["b"]);
  });

  test("after a cancellation, the next request gets its own answer", () => {
    let cancelled = false;
    const { expand } = start({
      checkCancelled() {
        if (cancelled) throw new Error("cancelled");
      },
    });
    for (const [name, input] of [
      ["hangs", ""],
      ["echo", "x ".repeat(20_000)],
    ]) {
      expand("echo", `before_${name}`);
      cancelled = true;
      expect(() => expand(name, input)).toThrow("cancelled");
      cancelled = false;
      expect(textsOf(expand("echo", `after_${name}`))).toEqual([`after_${name}`]);
    }
  });

  test("saved answers need no server", () => {
    const store = new MemoryStore();
    const first = start({ store });
    const answers = [first.expand("echo", `( a ) ${literals}`), first.expand("swap", "a", "b")];
    first.host.save();
    expect(store.blobs.size).toBe(1);
    const { expand } = start({ store }, { crates: [] });
    expect([expand("echo", `( a ) ${literals}`), expand("swap", "a", "b")]).toEqual(answers);
    expect(expand("swap", "a", "c")).toEqual({
      kind: "unavailable",
      reason: expect.stringContaining("no proc-macro server"),
    });
  });

  test("the answer of a macro that reads a file is not kept", () => {
    const { expand } = start({ store: new MemoryStore() });
    for (const name of ["first", "second"]) {
      write(root, { "name.txt": name });
      expect(expand("reads")).toMatchObject({
        transient: true,
        tokens: expect.arrayContaining([expect.objectContaining({ text: name })]),
      });
    }
  });

  test("a library that was built again gives its new answers", async () => {
    const { host, expand } = start({ store: new MemoryStore() });
    expect(textsOf(expand("version"))).toEqual(["-", "1i32"]);
    write(root, { [join("macros", "src", "lib.rs")]: macros(2) });
    project = await load(root, settings);
    host.setGraph(project.graph);
    expect(textsOf(expand("version"))).toEqual(["-", "2i32"]);
  });

  test("with proc macros off there is no library", async () => {
    const off = await load(root, { ...settings, procMacro: { enable: false } });
    expect(crateIn(off, "macros").procMacroLibrary).toBeUndefined();
  });
});
