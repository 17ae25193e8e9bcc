// `ferrule mir`, on the cases and on files that rustc wrote.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { ferrule } from "../cli/run.ts";
import { hasStdSource } from "../harness/machine.ts";
import { manifest, Workspace } from "../lsp/workspace.ts";
import { bodyStarting, rustcOn } from "./rustc.ts";

const cases = resolve("test/mir/cases");
const constructs = resolve("test/mir/fixtures/constructs.rs");

function mir(...args: string[]): string {
  const { status, stdout, stderr } = ferrule(["mir", ...args], cases);
  expect([status, stderr]).toEqual([0, ""]);
  return stdout;
}

describe("passes.rs", () => {
  const optimised = (name: string) =>
    mir(
      "passes.rs",
      "--fn",
      name,
      "--run",
      "CopyProp,GVN,DestinationPropagation,SimplifyCfg,SimplifyLocals",
      "--explain",
      "--validate",
    );

  test("a buffer lives in the return place", () => {
    expect(optimised("fill_in_place")).toMatch(/debug buffer => _0;.*_0 = \[const 0_u8; 512\];/s);
  });

  test("but not once its address is taken", () => {
    const text = optimised("address_taken");
    expect(text).toContain("_0 = copy _2;");
    expect(text).toContain("`buffer` is borrowed at line 14, so it cannot live in the return place");
    expect(text).toContain("Ferrule's analysis, not rustc's");
  });

  test("values that are both live keep their own storage", () => {
    const text = mir("passes.rs:20", "--run", "DestinationPropagation", "--explain");
    expect(text).toContain("_2 = copy _1;");
    expect(text).toContain("`next` is written at line 21 while `previous` is still live");
  });

  test("a shared borrow leaves a local single-assignment", () => {
    expect(mir("passes.rs:27", "--pass", "CopyProp", "--before", "--run", "CopyProp", "--diff")).toMatch(
      /^\+ +debug copy => _1;/m,
    );
    expect(optimised("shared_borrow")).toContain("_0 = BitXor(copy _1, copy _1);");
  });

  test("the second read of a cell stays", () => {
    expect(optimised("interior_mutability").match(/Cell::<u32>::get/g)).toHaveLength(2);
  });

  test("a value moved on one path is maybe initialised and maybe uninitialised", () => {
    const atDrop = (analysis: string) =>
      /\{(.*)\}\n +drop\(_1\)/
        .exec(mir("passes.rs:42", "--pass", "ElaborateDrops", "--before", "--dataflow", analysis))?.[1]
        .split(", ");
    expect(atDrop("maybe-init")).toContain("_1");
    expect(atDrop("maybe_uninit")).toContain("_1");
    expect(atDrop("definitely-initialised")).not.toContain("_1");
  });

  test("passes are listed with marks, and a diff shows the change", () => {
    expect(mir("passes.rs:42", "--passes")).toMatch(/^ {2}built\n.*^\* ElaborateDrops\n.*^ {2}AddCallGuards#2\n/ms);
    expect(mir("passes.rs:42", "--pass", "elaborate-drops", "--diff")).toMatch(/^\+ +_\d+ = const false;$/m);
    expect(mir("passes.rs:42", "--pass", "Derefer", "--diff")).toMatch(/^\/\/ Derefer did not change/);
  });
});

test("peek.rs gets rustc's one error", () => {
  for (const args of [[], ["--dataflow", "maybe-init"]]) {
    const { status, stderr } = ferrule(["mir", "peek.rs", ...args], cases);
    expect([status, stderr.match(/^error.*\n.*/gm)]).toEqual([
      1,
      ["error: rustc_peek: bit not set\n  --> peek.rs:14:5"],
    ]);
  }
});

test("custom.rs is shown as rustc prints it, and is valid", () => {
  expect(mir("custom.rs:12", "--validate")).toBe(bodyStarting(rustcOn(`${cases}/custom.rs`).mir, "fn guarded("));
});

test.each([[[]], [["--release"]]])("a whole lone file is all that rustc prints for it %j", (profile) => {
  expect(mir(constructs, "--validate", ...profile)).toBe(rustcOn(constructs, profile.length > 0 ? ["-O"] : []).mir);
});

test("--fn takes a name as the source or rustc spells it", () => {
  const source =
    "pub struct A; pub struct B;\nimpl A { pub fn new() -> u8 { 1 } }\nimpl Default for B { fn default() -> B { B } }\npub mod m { pub fn new() -> u8 { (|| 2)() } }\n";
  const file = new Workspace({ "names.rs": source }).path("names.rs");
  const headers = (name: string) => mir(file, "--fn", name).match(/^fn [^(]*/gm);
  expect(headers("A::new")).toEqual(["fn <impl at names.rs:2:1: 2:7>::new"]);
  expect(headers("Default::default")).toEqual(headers("B::default"));
  expect(headers("new")).toHaveLength(2);
  expect(headers("m::new::{closure#0}")).toEqual(["fn new::{closure#0}"]);
});

test("--fn takes qualified and derived names, in any file of the crate, and no path that leads elsewhere", () => {
  const { root } = new Workspace({
    "Cargo.toml": manifest("demo"),
    "src/lib.rs": `pub mod net;
pub trait Get { fn get(&self) {} }
impl dyn Get { pub fn erased(&self) {} }
#[derive(Clone)]
pub struct Held<T>(T);
impl<T> Held<T> { pub fn get(&self) {} }
impl<T> Get for Held<T> { fn get(&self) {} }
pub fn alone() {}
`,
    "src/net/mod.rs": "pub struct Link;\nimpl Link { pub fn open() { (|| ())() } }\npub fn listen() {}\n",
  });
  const headers = (file: string, name: string) =>
    ferrule(["mir", `src/${file}`, "--fn", name], root).stdout.match(/^fn [^(]*/gm);
  const open = "fn net::<impl at src/net/mod.rs:2:1: 2:10>::open";
  expect(headers("lib.rs", "<Held<u8> as Get>::get")).toEqual(["fn <impl at src/lib.rs:7:1: 7:24>::get"]);
  expect(headers("lib.rs", "Held::<u8>::clone")).toEqual(["fn <impl at src/lib.rs:4:10: 4:15>::clone"]);
  expect(headers("lib.rs", "Get::erased")).toEqual(["fn <impl at src/lib.rs:3:1: 3:13>::erased"]);
  expect(headers("lib.rs", "demo::alone")).toEqual(["fn alone"]);
  expect(headers("lib.rs", "demo::net::listen")).toEqual(["fn listen"]);
  expect(headers("lib.rs", "Link::open")).toEqual([open]);
  expect(headers("net/mod.rs", "net::Link::open::{closure#0}")).toEqual([`${open}::{closure#0}`]);
  expect(headers("lib.rs", "Held::alone")).toBeNull();
});

test("a file that `#[path]` takes in is known by its module's name", () => {
  const { root } = new Workspace({
    "Cargo.toml": manifest("demo"),
    "src/lib.rs": '#[path = "file.rs"]\npub mod renamed;\npub const SIZE: u8 = 1;\n',
    "src/file.rs": "pub const SIZE: u8 = 2;\npub fn alone() {}\n",
  });
  expect(ferrule(["mir", "src/file.rs:1"], root).stdout).toBe("const renamed::SIZE: u8 = const 2_u8;\n");
  expect(ferrule(["mir", "src/lib.rs", "--fn", "renamed::alone"], root).stdout).toMatch(/^fn alone/);
});

test("an item named like a part of a pass's name leaves no other body with only those passes", () => {
  const source = "pub const C: u8 = 1;\n#[derive(Clone)]\npub struct Unit(u8);\n";
  const file = new Workspace({ "short.rs": source }).path("short.rs");
  expect(mir(`${file}:2`, "--passes")).toMatch(/^ {2}built\n.*^. ElaborateDrops\n/ms);
  expect(ferrule(["mir", file, "--pass", "Absent"], cases).stderr).toContain("PreCodegen");
});

test("a file without bodies is not shown the test harness's `main`", () => {
  const { root } = new Workspace({ "bare.rs": "pub struct Bare;\n" });
  expect(ferrule(["mir", "bare.rs"], root)).toMatchObject({ status: 2, stderr: expect.stringContaining("no body") });
});

test.runIf(hasStdSource)("the passes know which of the crate's types have interior mutability", () => {
  const source = `pub struct Plain(u8, std::net::Ipv4Addr);
pub struct Celled(u8, std::sync::atomic::AtomicU8);
pub fn plain(value: Plain, look: fn(&Plain)) -> Option<Plain> { look(&value); let moved = value; Some(moved) }
pub fn celled(value: Celled, look: fn(&Celled)) -> Option<Celled> { look(&value); let moved = value; Some(moved) }
pub fn generic<Plain: Copy>(value: Plain, look: fn(&Plain)) -> Option<Plain> { look(&value); let moved = value; Some(moved) }
pub mod shared { pub struct Name(pub u8); }
pub fn shared(look: fn(&dyn Send)) -> impl Sized { struct Name(std::cell::Cell<u8>); let value = Name(0.into()); look(&value); let moved = value; Some(moved) }
`;
  const text = mir(
    new Workspace({ "kinds.rs": source }).path("kinds.rs"),
    "--pass",
    "CopyProp",
    "--before",
    "--run",
    "CopyProp",
  );
  const merged = [...text.matchAll(/debug value => (_\d+);.*?debug moved => (_\d+);/gs)].map(
    ([, value, moved]) => value === moved,
  );
  expect(merged).toEqual([true, false, false, false]);
});

describe("a .mir file", () => {
  const { mir: text } = rustcOn(constructs, ["-Zmir-include-spans=yes"]);

  test("prints back byte for byte, with no toolchain", () => {
    for (const content of [text, `\ufeff${text.replaceAll("\n", "\r\n")}`]) {
      const file = new Workspace({ "a.mir": content }).path("a.mir");
      expect(ferrule(["mir", file, "--validate"], cases, { PATH: "" })).toEqual({
        status: 0,
        stdout: content,
        stderr: "",
      });
    }
  });

  test("gives one body by name or by line", () => {
    const file = new Workspace({ "a.mir": text }).path("a.mir");
    const line = text.split("\n").findIndex((each) => each.startsWith("fn pair(")) + 3;
    expect(mir(file, "--fn", "pair")).toBe(bodyStarting(text, "fn pair("));
    expect(mir(`${file}:${line}`)).toBe(bodyStarting(text, "fn pair("));
  });

  test("with faults is an error that says where", () => {
    const { root } = new Workspace({
      "cut.mir": "// cut\nfn f() -> () {\n    let mut _0: ();\n",
      "jump.mir": "fn f() -> () {\n    let mut _0: ();\n    bb0: {\n        goto -> bb7;\n    }\n}\n",
    });
    expect(ferrule(["mir", "cut.mir"], root)).toMatchObject({
      status: 1,
      stderr: "error: the body of `f` is never closed\n --> cut.mir:2\n",
    });
    for (const option of ["--validate", "--run=GVN", "--dataflow=liveness", "--explain"]) {
      expect(ferrule(["mir", "jump.mir", option], root)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining("jump to bb7, which does not exist"),
      });
    }
  });
});

test("a later run is answered from the cache until the source changes", () => {
  const workspace = new Workspace({
    "Cargo.toml": '[package]\nname = "demo"\nedition = "2021"\n[dependencies]\nnoting = { path = "noting" }\n',
    "noting/Cargo.toml": '[package]\nname = "noting"\nedition = "2021"\n[lib]\nproc-macro = true\n',
    "noting/src/lib.rs": `use proc_macro::TokenStream;
#[proc_macro]
pub fn note(_: TokenStream) -> TokenStream {
    if std::env::args().any(|argument| argument.starts_with("--emit=mir")) {
        let log = concat!(env!("CARGO_MANIFEST_DIR"), "/../../compiles");
        std::fs::write(log, std::fs::read_to_string(log).unwrap_or_default() + "x").unwrap();
    }
    TokenStream::new()
}
`,
    "src/lib.rs": "noting::note!();\npub fn one() -> u8 { 1 }\npub fn two() -> u8 { 2 }\n",
  });
  const file = workspace.path("src/lib.rs");
  const compiles = () => readFileSync(workspace.path("../compiles"), "utf8").length;
  expect(mir(`${file}:2`)).toContain("const 1_u8");
  expect(mir(`${file}:3`, "--pass", "built")).toContain("const 2_u8");
  expect(compiles()).toBe(1);
  workspace.write({ "src/lib.rs": "noting::note!();\npub fn one() -> u8 { 7 }\n" });
  expect([mir(`${file}:2`).includes("const 7_u8"), compiles()]).toEqual([true, 2]);
});

test("in a large crate, passes are dumped for the body that is asked about", () => {
  const padding = `// ${"-".repeat(20_000)}\n`;
  const source = `${padding}pub struct A;\nimpl A { pub fn get() -> u8 { 1 } }\npub mod m { pub fn get() -> u8 { 2 } }\n`;
  const file = new Workspace({ "large.rs": source }).path("large.rs");
  expect(mir(`${file}:3`, "--pass", "built")).toContain("const 1_u8");
  expect(mir(`${file}:4`, "--pass", "built")).toContain("const 2_u8");
});

test("the user's own output options give way, however they are spelled", () => {
  const { root } = new Workspace({
    "Cargo.toml": manifest("demo"),
    ".cargo/config.toml": '[build]\nrustflags = ["--emit", "asm", "--emit=llvm-ir", "-C", "opt-level=0"]\n',
    "src/lib.rs": "pub fn one() {}\n",
  });
  expect(ferrule(["mir", "src/lib.rs:1"], root)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^fn one/) });
});

test("a package that cargo cannot build is reported in cargo's words", () => {
  const { root } = new Workspace({
    "Cargo.toml": manifest("demo", '[dependencies]\ngone = { path = "gone" }\n'),
    "src/lib.rs": "pub fn one() {}\n",
  });
  expect(ferrule(["mir", "src/lib.rs:1"], root)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("gone"),
  });
});

test("code that does not compile gets rustc's errors", () => {
  const { root } = new Workspace({ "wrong.rs": 'pub fn one() -> u8 { "one" }\n' });
  expect(ferrule(["mir", "wrong.rs:1"], root)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^error\[E0308\]/),
  });
});

test.each([
  [["absent.rs"], "does not exist"],
  [["."], "is not a .rs or a .mir file"],
  [["passes.rs:900"], "no line 900"],
  [["passes.rs:1"], "there is no function"],
  [["passes.rs", "--fn", "absent"], "no body named `absent`"],
  [["passes.rs", "--fn", "<"], "no body named `<`"],
  [["passes.rs", "--fn", ""], "is empty"],
  [["passes.rs:6", "--pass", "Absent"], "no pass named `Absent`"],
  [["passes.rs:6", "--pass", "SimplifyCfg"], "may be any of SimplifyCfg-initial"],
  [["passes.rs:6", "--run", "Inline"], "choose from CopyProp"],
  [["passes.rs:6", "--dataflow", "colour"], "choose from liveness"],
  [["passes.rs:6", "--diff"], "a diff needs"],
  [["passes.rs:6", "--pass", "built", "--before", "--diff"], "choose either"],
  [["passes.rs:6", "--untrusted"], "untrusted"],
])("%j cannot run", (args, message) => {
  expect(ferrule(["mir", ...args], cases)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
