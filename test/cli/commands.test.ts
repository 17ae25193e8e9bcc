// `ferrule check`, `ferrule doctor` and the command line as a whole.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { cacheEnvironment, manifest, Workspace } from "../lsp/workspace.ts";
import { ferrule } from "./run.ts";

const broken = "use crate::gone::X;\n";

/** The files in which `check` finds errors. */
function faulted(workspace: Workspace, ...args: string[]): string[] {
  const { stdout } = ferrule(["check", "--message-format=short", ...args], workspace.root);
  return [...stdout.matchAll(/^(.*):\d+:\d+: error/gm)].map(([, file]) => file).sort();
}

describe("check", () => {
  test("prints rustc's report, and exits with 1 on an error and 0 without", () => {
    const workspace = Workspace.crate({ "src/lib.rs": "mod shelf {}\npub use shelf::Jar;\n" });
    const { status, stdout, stderr } = ferrule(["check", workspace.root]);
    expect(stdout).toBe(`error[E0432]: unresolved import \`shelf::Jar\`
 --> src/lib.rs:2:9
  |
2 | pub use shelf::Jar;
  |         ^^^^^^^^^^ no \`Jar\` in \`shelf\`

`);
    expect(stderr).toMatch(/error: aborting due to 1 previous error\n$/);
    expect(status).toBe(1);
    expect(ferrule(["check", "--color=always", workspace.path("Cargo.toml")]).stdout).toContain(
      "\x1b[1;91merror[E0432]",
    );

    workspace.write({ "src/lib.rs": "" });
    expect(ferrule(["check"], workspace.path("src"))).toMatchObject({ status: 0, stdout: "" });
  });

  test("covers what `cargo check --workspace` does, each file once, and more on request", () => {
    const workspace = new Workspace({
      "Cargo.toml": manifest(
        "demo",
        '[workspace]\nmembers = ["member"]\n[features]\nx = []\n[[bin]]\nname = "gated"\nrequired-features = ["x"]\n',
      ),
      "src/lib.rs": "mod shared;\n#[cfg(test)] mod unit;\n",
      "src/main.rs": "mod shared;\nfn main() {}\n",
      "src/shared.rs": broken,
      "src/unit.rs": broken,
      "src/bin/gated.rs": `${broken}fn main() {}\n`,
      "tests/whole.rs": broken,
      "examples/show.rs": `${broken}fn main() {}\n`,
      "member/Cargo.toml": manifest("member"),
      "member/src/lib.rs": broken,
    });
    const usual = ["member/src/lib.rs", "src/shared.rs"];
    expect(faulted(workspace)).toEqual(usual);
    expect(faulted(workspace, "--all-targets")).toEqual([
      "examples/show.rs",
      ...usual,
      "src/unit.rs",
      "tests/whole.rs",
    ]);
    expect(faulted(workspace, "--features", "x", "-p", "demo")).toEqual(["src/bin/gated.rs", "src/shared.rs"]);
    expect(faulted(workspace, "src/shared.rs")).toEqual(["src/shared.rs"]);
  });

  test("covers the path dependencies that are built, though they are no members", () => {
    const workspace = new Workspace({
      "Cargo.toml": manifest("demo", '[dependencies]\nused.path = "used"\n[dev-dependencies]\nrig.path = "rig"\n'),
      "src/lib.rs": "",
      "used/Cargo.toml": manifest("used"),
      "used/src/lib.rs": broken,
      "rig/Cargo.toml": manifest("rig"),
      "rig/src/lib.rs": broken,
    });
    expect(faulted(workspace)).toEqual(["used/src/lib.rs"]);
    expect(faulted(workspace, "--all-targets")).toEqual(["rig/src/lib.rs", "used/src/lib.rs"]);
    expect(faulted(workspace, "-p", "demo")).toEqual([]);
  });

  test("takes a module as its crate's tests see it, and only the syntax of one that nothing reaches", () => {
    const module = "pub type A = super::Jar;\npub type B = self::Gone;\n";
    const workspace = Workspace.crate({
      "src/lib.rs": "pub struct Jar;\n#[cfg(test)] mod unit;\n#[cfg(any())] mod off;\n",
      "src/unit.rs": module,
      "src/off.rs": module,
      "notes/sketch.rs": broken,
    });
    expect(faulted(workspace, "src/unit.rs")).toEqual(["src/unit.rs"]);
    expect(ferrule(["check", "src/off.rs"], workspace.root)).toEqual({
      status: 0,
      stdout: "",
      stderr: expect.stringContaining("no crate reaches `src/off.rs`"),
    });
    expect(faulted(workspace, "notes/sketch.rs")).toEqual(["notes/sketch.rs"]);
  });

  test.each([
    ["lies below a file", (workspace: Workspace) => workspace.path("lone.rs/cache")],
    ...(process.platform === "linux" ? [["takes no new folder", () => "/proc/ferrule/cache"] as const] : []),
  ])("works with a cache folder that %s", (_name, folderIn) => {
    const workspace = new Workspace({ "lone.rs": broken });
    const env = { FERRULE_CACHE_DIR: folderIn(workspace) };
    expect(ferrule(["check", "lone.rs"], workspace.root, env).status).toBe(1);
    expect(ferrule(["doctor"], workspace.root, env).stdout).toMatch(/^warning +cache .* cannot be written/m);
  });

  test("takes a lone file with its modules, and gives byte offsets into the file on disk", () => {
    const workspace = new Workspace({ "lone.rs": "mod near;\n", "near.rs": `\ufeff/* 🦀 */ ${broken}` });
    const { stdout } = ferrule(["check", "lone.rs", "--message-format", "json"], workspace.root);
    const { code, spans } = JSON.parse(stdout);
    expect(code.code).toBe("E0432");
    expect(spans).toMatchObject([
      { file_name: "near.rs", line_start: 1, column_start: 20, byte_start: 25, byte_end: 29 },
    ]);
  });

  test("runs nothing with --untrusted", () => {
    const workspace = Workspace.crate({
      "src/lib.rs": broken,
      "build.rs": 'fn main() { std::fs::write("ran", "").unwrap(); }',
    });
    expect(faulted(workspace, "--untrusted")).toEqual(["src/lib.rs"]);
    expect(existsSync(workspace.path("ran"))).toBe(false);
  });

  test.each([
    [["missing"], /`missing` does not exist/],
    [["notes.txt"], /is not a folder/],
    [["empty"], /no Cargo\.toml/],
    [["broken"], /Cargo\.toml/],
    [["--message-format=xml"], /human, short, json/],
  ])("exits with 2 for %j", (args, complaint) => {
    const workspace = new Workspace({ "notes.txt": "", "empty/file": "", "broken/Cargo.toml": "[package" });
    expect(ferrule(["check", ...args], workspace.root)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(complaint),
    });
  });
});

test("doctor names what it found, and a remedy for what it did not", () => {
  const { root } = new Workspace({});
  expect(ferrule(["doctor"], root)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^ok +rustc +1\.\d+/m) });
  const bare = ferrule(["doctor"], root, { PATH: root, HOME: root, CARGO_HOME: root, RUSTC: undefined });
  expect(bare).toMatchObject({ status: 1, stdout: expect.stringMatching(/^error +rustc +not found\n +Install Rust/m) });
});

test("--version, --help, and a command that does not exist", () => {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  expect(ferrule(["--version"])).toEqual({ status: 0, stdout: `ferrule ${version}\n`, stderr: "" });
  expect(ferrule(["--help"])).toMatchObject({ status: 0, stdout: expect.stringMatching(/--stdio.*check.*doctor/s) });
  expect(ferrule(["chek"])).toMatchObject({ status: 2, stderr: expect.stringContaining("Did you mean check?") });
});

test("the demo shows a diagnostic, a link and MIR, and says where the std source is from", () => {
  const env = { ...process.env, ...cacheEnvironment, CARGO_TARGET_DIR: new Workspace({}).root };
  const { status, stdout } = spawnSync(process.execPath, ["scripts/demo.js"], { env, encoding: "utf8" });
  expect(stdout).toMatch(/std source.*E0432.*https:\/\/doc\.rust-lang\.org\/.*fn total\(/s);
  expect(status).toBe(0);
});
