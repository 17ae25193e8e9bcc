// The crate graph against what cargo really tells rustc.
import { readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import type { Crate } from "../../server/src/model/crate-graph.ts";
import type { Project } from "../../server/src/toolchain/project.ts";
import {
  cargo,
  crateIn,
  featuresOf,
  folder,
  installedToolchains,
  load,
  manifest,
  problemsOf,
  vendored,
} from "./sandbox.ts";

const scriptByFeature = `fn main() {
  let side = if std::env::var("CARGO_FEATURE_TARGET").is_ok() { "target" } else { "host" };
  println!("cargo::rustc-cfg=side=\\"{side}\\"");
  println!("cargo::rustc-env=CARGO_TEST_SIDE={side}");
  println!("cargo::rerun-if-changed=build.rs");
}`;

function everyKindOfTarget(): string {
  const registry = vendored(folder(), {
    "shared-1": {
      "Cargo.toml": manifest("shared", "[features]\nhost = []\ntarget = []\ndev = []\nother-os = []"),
      "src/lib.rs": "",
      "build.rs": scriptByFeature,
    },
    "shared-2": { "Cargo.toml": manifest("shared").replace("0.1.0", "2.0.0-beta.1+build"), "src/lib.rs": "" },
    odd: { "Cargo.toml": manifest("odd-name", '[lib]\nname = "even"\npath = "lib.rs"', 2015), "lib.rs": "" },
  });
  return folder({
    ...registry,
    "Cargo.toml": `[workspace]
resolver = "2"
members = ["crates/*"]
[workspace.package]
authors = ["One", "Two"]
[workspace.dependencies]
shared = { version = "0.1", features = ["target"] }
[workspace.lints.rust]
unused = { level = "allow", priority = -1 }
unused-imports = "deny"
dead_code = "warn"
[profile.dev]
panic = "abort"`,
    "crates/app/Cargo.toml": manifest(
      "my-app",
      `authors.workspace = true
description = "An app"
[lints]
workspace = true
[features]
default = ["extra"]
extra = ["dep:odd-name"]
off = []
[dependencies]
shared.workspace = true
newer = { package = "shared", version = "2.0.0-beta.1" }
odd-name = { version = "0.1", optional = true }
macros = { path = "../macros" }
[target.'cfg(target_os = "haiku")'.dependencies]
shared = { version = "0.1", features = ["other-os"] }
[dev-dependencies]
shared = { version = "0.1", features = ["dev"] }
support = { path = "../support" }
[build-dependencies]
shared = { version = "0.1", features = ["host"] }
[[bench]]
name = "own_main"
harness = false
[[example]]
name = "gated"
required-features = ["off"]`,
    ),
    "crates/app/build.rs": scriptByFeature,
    "crates/app/src/lib.rs": "",
    "crates/app/src/main.rs": "fn main() {}",
    "crates/app/src/bin/second-tool/main.rs": "fn main() {}",
    "crates/app/tests/outside.rs": "",
    "crates/app/benches/own_main.rs": "fn main() {}",
    "crates/app/examples/shown.rs": "fn main() {}",
    "crates/app/examples/gated.rs": "fn main() {}",
    "crates/support/Cargo.toml": manifest("support", '[dependencies]\nmy-app = { path = "../app" }', 2018),
    "crates/support/src/lib.rs": "",
    "crates/macros/Cargo.toml": manifest(
      "macros",
      '[lib]\nproc-macro = true\n[dependencies]\nshared = { version = "0.1", features = ["host"] }',
      2024,
    ),
    "crates/macros/src/lib.rs": "",
  });
}

const recorder = `#!/usr/bin/env node
const [rustc, ...args] = process.argv.slice(2);
if (args.includes("--crate-name") && !args.includes("-")) {
  require("node:fs").appendFileSync(__dirname + "/log", JSON.stringify({ args, cwd: process.cwd(), env: process.env }) + "\\n");
}
process.exit(require("node:child_process").spawnSync(rustc, args, { stdio: "inherit" }).status);`;

const comparedVariable = /^CARGO_(PKG_|MANIFEST_|CRATE_NAME|BIN_NAME|PRIMARY_|TEST_SIDE)/;
const presentVariable = /^(OUT_DIR|CARGO_BIN_EXE_.*|CARGO_TARGET_TMPDIR)$/;

function variablesIn(env: Readonly<Record<string, string>>): string[] {
  return Object.entries(env)
    .flatMap(([name, value]) =>
      comparedVariable.test(name) ? `${name}=${value}` : presentVariable.test(name) ? name : [],
    )
    .sort();
}

function invocationsOfRustc(root: string, args: readonly string[], env: NodeJS.ProcessEnv): string[] {
  const tools = folder({ "record.cjs": recorder });
  const wrapped = { ...env, RUSTC_WRAPPER: join(tools, "record.cjs") };
  cargo(root, ["check", "--workspace", "--target-dir", join(tools, "target"), ...args], wrapped);
  const lines = readFileSync(join(tools, "log"), "utf8").trim().split("\n");
  return lines.map((line) => {
    const { args, cwd, env }: { args: string[]; cwd: string; env: Record<string, string> } = JSON.parse(line);
    const after = (flag: string) => args.filter((_, index) => args[index - 1] === flag);
    return JSON.stringify({
      name: after("--crate-name")[0],
      root: resolve(cwd, args.find((arg) => arg.endsWith(".rs")) ?? ""),
      edition: Number(args.find((arg) => arg.startsWith("--edition="))?.slice(-4)),
      isTest: args.includes("--test"),
      cfg: [...after("--cfg"), ...(args.includes("--test") ? ["test"] : [])].sort(),
      externs: after("--extern")
        .map((value) => value.split("=")[0])
        .sort(),
      lints: args.filter((arg) => /^--(allow|warn|deny|forbid)=/.test(arg)).map((arg) => arg.replace(/(?<=\w)-/g, "_")),
      env: variablesIn(env),
    });
  });
}

function summaryOf(project: Project, crate: Crate): string {
  const builtIn = (option: string) =>
    project.toolchain?.hostCfg.includes(option) || /^(proc_macro|panic=.*)$/.test(option);
  return JSON.stringify({
    name: crate.name,
    root: crate.root,
    edition: crate.edition,
    isTest: crate.isTest,
    cfg: crate.cfg.filter((option) => !builtIn(option)).sort(),
    externs: crate.dependencies.map(({ name }) => name).sort(),
    lints: crate.lints.map(({ level, name }) => `--${level}=${name}`),
    env: variablesIn(crate.env),
  });
}

const distinct = (summaries: readonly string[]) => [...new Set(summaries)].sort().map((summary) => JSON.parse(summary));

describe.each(installedToolchains())("with Rust %s", (_, settings) => {
  test("each crate is what `cargo check --all-targets` gives rustc", async () => {
    const root = everyKindOfTarget();
    const project = await load(root, settings);
    expect(problemsOf(project)).toEqual([]);
    const ours = project.graph.crates.filter(({ origin, name }) => origin !== "sysroot" && name !== "gated");
    const theirs = invocationsOfRustc(root, ["--all-targets"], settings.cargo.extraEnv);
    // The build scripts of libraries are of no use to analysis.
    const wanted = theirs.filter((summary) => !/shared-1.build\.rs/.test(summary));
    expect(distinct(ours.map((crate) => summaryOf(project, crate)))).toEqual(distinct(wanted));
  });
});

test("without cfg.setTest, libraries and binaries are those of a plain `cargo check`", async () => {
  const root = everyKindOfTarget();
  const project = await load(root, { cfg: { setTest: false } });
  const summaries = project.graph.crates.map((crate) => summaryOf(project, crate));
  const theirs = invocationsOfRustc(root, [], {}).filter((summary) => !/shared-1.build\.rs/.test(summary));
  expect(distinct(summaries)).toEqual(expect.arrayContaining(distinct(theirs)));
  const sharedOf = (crate: Crate) =>
    crateIn(project, "shared", { id: crate.dependencies.find(({ name }) => name === "shared")?.crate });
  expect(featuresOf(sharedOf(crateIn(project, "my_app")))).toEqual(["host", "target"]);
  expect(featuresOf(sharedOf(crateIn(project, "outside", { isTest: true })))).toEqual(["dev", "host", "target"]);
  expect(project.graph.crates.filter(({ isTest }) => isTest).map(({ name }) => name)).toEqual(["outside"]);
});

test("order, profiles, gated targets and units", async () => {
  const root = everyKindOfTarget();
  const project = await load(root);
  const ofLibrary = project.graph.crates.filter((crate) => crate.root === join(root, "crates/app/src/lib.rs"));
  expect(ofLibrary.map(({ isTest, cfg }) => [isTest, cfg.includes('panic="abort"')])).toEqual([
    [true, false],
    [false, true],
  ]);
  expect(crateIn(project, "macros").cfg).toEqual(expect.arrayContaining(["proc_macro", 'panic="unwind"']));
  const gated = crateIn(project, "gated");
  expect(featuresOf(gated)).toContain("off");
  expect(gated.dependencies).toContainEqual({ name: "my_app" });
  expect(project.workspaces[0].units[gated.id]).toMatchObject({ kind: "example", requiredFeatures: ["off"] });
  expect(project.docRoots.local[crateIn(project, "even").id]).toBe(join(root, "target", "doc"));
  expect(crateIn(project, "even")).toMatchObject({ frozen: true, origin: "registry", package: { name: "odd-name" } });
  for (const { id } of project.graph.crates) expect(id).toMatch(/^[\w-]+$/);
});

test("with no cargo to ask, the manifests and the lock file give the same crates", async () => {
  const root = everyKindOfTarget();
  const noScripts = { cargo: { buildScripts: { enable: false } }, procMacro: { enable: false } };
  const trusted = await load(root, noScripts);
  const untrusted = await load(root, { trusted: false });
  const summaries = (project: Project) => distinct(project.graph.crates.map((crate) => summaryOf(project, crate)));
  expect(summaries(untrusted)).toEqual(summaries(trusted));
  expect(untrusted.graph.crates.flatMap((crate) => crate.dependencies).filter(({ crate }) => !crate)).toEqual(
    trusted.graph.crates.flatMap((crate) => crate.dependencies).filter(({ crate }) => !crate),
  );
});

describe("cargo's configuration", () => {
  const plain = { "Cargo.toml": manifest("plain", "[features]\ndefault = ['a']\na = []\nb = []"), "src/lib.rs": "" };

  test("rustflags come from the strongest source alone", async () => {
    const root = folder({
      ...plain,
      ".cargo/config.toml": `[build]
rustflags = ["--cfg", "from_build"]
target-dir = "out"
[target.'cfg(any(unix, windows))']
rustflags = "--cfg=from_target -Aunused-imports -D warnings"
[env]
DATA = { value = "data", relative = true }`,
    });
    const configured = await load(root);
    expect(crateIn(configured, "plain").cfg.filter((option) => option.startsWith("from_"))).toEqual(["from_target"]);
    expect(crateIn(configured, "plain").lints).toEqual([
      { name: "unused_imports", level: "allow" },
      { name: "warnings", level: "deny" },
    ]);
    expect(crateIn(configured, "plain").env.DATA).toBe(join(root, "data"));
    expect(configured.workspaces).toMatchObject([{ targetDirectory: join(root, "out") }]);
    const overridden = await load(root, { cargo: { extraEnv: { RUSTFLAGS: '--cfg from_env="x"' } } });
    expect(crateIn(overridden, "plain").cfg.filter((option) => option.startsWith("from_"))).toEqual(['from_env="x"']);
  });

  test.each([
    [{}, ["a", "default"]],
    [{ features: "all" }, ["a", "b", "default"]],
    [{ features: ["plain/b"], noDefaultFeatures: true }, ["b"]],
  ])("features %j", async (cargo, expected) => {
    expect(featuresOf(crateIn(await load(folder(plain), { cargo }), "plain"))).toEqual(expected);
  });

  test("another target has its own options, dependencies and docs, while build scripts keep the host's", async () => {
    const root = folder({
      "Cargo.toml": manifest("web", "[target.wasm32-unknown-unknown.dependencies]\nglue = { path = 'glue' }"),
      "src/lib.rs": "",
      "build.rs": 'fn main() { println!("cargo::rustc-cfg=ran"); }',
      "glue/Cargo.toml": manifest("glue"),
      "glue/src/lib.rs": "",
    });
    const project = await load(root, { cargo: { target: "wasm32-unknown-unknown" } });
    const web = crateIn(project, "web");
    expect(web.cfg).toEqual(expect.arrayContaining(['target_arch="wasm32"', "ran"]));
    expect(web.dependencies).toEqual([{ name: "glue", crate: crateIn(project, "glue").id }]);
    expect(crateIn(project, "build_script_build").cfg).not.toContain('target_arch="wasm32"');
    expect(project.docRoots.local[web.id]).toBe(join(root, "target", "wasm32-unknown-unknown", "doc"));
    expect(crateIn(await load(root), "web").dependencies).toEqual([]);
  });

  test("RUSTC_BOOTSTRAP lets the crates that it names use features", async () => {
    const allows = async (value: string) =>
      crateIn(await load(folder(plain), { cargo: { extraEnv: { RUSTC_BOOTSTRAP: value } } }), "plain").allowsFeatures;
    expect([await allows("other,plain"), await allows("-1")]).toEqual([true, false]);
  });
});

describe("finding projects", () => {
  const workspace = {
    "Cargo.toml": '[workspace]\nmembers = ["one", "two"]\nresolver = "2"\n[workspace.package]\nversion = "3.0.0"',
    "one/Cargo.toml": '[package]\nname = "one"\nversion.workspace = true',
    "one/src/lib.rs": "",
    "two/Cargo.toml": manifest("two"),
    "two/src/lib.rs": "",
  };
  const members = ({ graph }: Project) =>
    graph.crates.filter((c) => c.origin === "member" && !c.isTest).map((c) => c.root);

  test("a folder inside a member loads the whole workspace, and two members load it once", async () => {
    const root = folder(workspace);
    const project = await load(root, {}, { roots: [join(root, "one", "src"), join(root, "two")] });
    expect(project.workspaces.map((entry) => entry.root)).toEqual([root]);
    expect(members(project)).toEqual([join(root, "one/src/lib.rs"), join(root, "two/src/lib.rs")]);
  });

  test("a folder with no manifest loads those below it, or only the linked ones", async () => {
    const root = folder({
      "a b@%é/Cargo.toml": manifest("a"),
      "a b@%é/src/lib.rs": "",
      "c/Cargo.toml": manifest("c"),
      "c/src/lib.rs": "",
    });
    expect(members(await load(root))).toEqual([join(root, "a b@%é/src/lib.rs"), join(root, "c/src/lib.rs")]);
    const linked = await load(root, { linkedProjects: ["c/Cargo.toml", "gone/Cargo.toml"] });
    expect(members(linked)).toEqual([join(root, "c/src/lib.rs")]);
    expect(problemsOf(linked)).toEqual([
      `\`${root}/gone/Cargo.toml\` does not exist. Correct the setting \`linkedProjects\`.`,
    ]);
  });

  test("paths keep the spelling of a symbolic link, also of one that leads into a workspace", async () => {
    const [root, links] = [folder(workspace), folder()];
    symlinkSync(root, join(links, "all"));
    symlinkSync(join(root, "one"), join(links, "member"));
    const whole = await load(join(links, "all", "one"));
    expect(members(whole)).toEqual([join(links, "all/one/src/lib.rs"), join(links, "all/two/src/lib.rs")]);
    expect(whole.watched).toContain(join(links, "all/two/Cargo.toml"));
    expect(members(await load(join(links, "member")))).toEqual([
      join(links, "member/src/lib.rs"),
      join(root, "two/src/lib.rs"),
    ]);
  });
});
