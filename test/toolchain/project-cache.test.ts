// A warm start runs no tool, yet sees every change made while Ferrule was off.
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { openCacheStore } from "../../server/src/toolchain/cache-store.ts";
import { needsReload, type Project } from "../../server/src/toolchain/project.ts";
import { crateIn, featuresOf, folder, load, manifest, vendored, write } from "./sandbox.ts";

afterEach(() => vi.unstubAllEnvs());

const generatingScript = `fn main() {
  std::fs::write(std::env::var("OUT_DIR").unwrap() + "/made.rs", "pub struct Made;").unwrap();
  println!("cargo::rerun-if-changed=build.rs");
}`;

const readingScript = `mod build_part;
fn main() {
  println!("cargo::rerun-if-changed=data");
  println!("cargo::rerun-if-env-changed=FLAVOUR");
  let data = std::fs::read_to_string("data/value.txt").unwrap();
  println!("cargo::rustc-env=SEEN={data} {} {}", build_part::PART, std::env::var("FLAVOUR").unwrap_or_default());
}`;

async function countingProcesses(action: () => Promise<Project>): Promise<[Project, number]> {
  let count = 0;
  const listener = () => count++;
  subscribe("child_process", listener);
  try {
    return [await action(), count];
  } finally {
    unsubscribe("child_process", listener);
  }
}

describe("one project over many starts", () => {
  const registry = folder();
  const appManifest = (extra: string) =>
    manifest(
      "app",
      `[workspace]\nmembers = ["crates/*"]\n[dependencies]\nlibrary = "0.1"\nmacros = { path = "crates/macros" }\n${extra}`,
    );
  const root = folder({
    ...vendored(registry, { library: { "Cargo.toml": manifest("library"), "src/lib.rs": "// one" } }),
    "Cargo.toml": appManifest(""),
    "src/lib.rs": "",
    "build.rs": readingScript,
    "build_part.rs": 'pub const PART: &str = "part";',
    "data/value.txt": "first",
    "crates/macros/Cargo.toml": manifest("macros", "[lib]\nproc-macro = true"),
    "crates/macros/src/lib.rs": "mod inner;",
    "crates/macros/src/inner.rs": "",
  });
  const store = openCacheStore({ buildId: "test", directory: folder() });
  const start = (settings: object = {}) => countingProcesses(() => load(root, settings, { store }));
  let last: Project;
  beforeAll(async () => {
    [last] = await start();
  });

  /** Makes a change, and gives the project before and after it. */
  async function across(change: () => void, whileRunning: boolean): Promise<[Project, Project]> {
    const [before] = await start();
    change();
    expect(needsReload(before, root)).toBe(whileRunning);
    const [after, processes] = await start();
    expect(processes).toBeGreaterThan(0);
    expect(await start()).toEqual([after, 0]);
    return [before, after];
  }

  test("nothing changed, or only the user's code", async () => {
    expect(await start()).toEqual([last, 0]);
    write(root, { "src/lib.rs": "mod more;", "src/more.rs": "" });
    expect(needsReload(last, join(root, "src/more.rs"))).toBe(false);
    expect(await start()).toEqual([last, 0]);
    expect((await countingProcesses(() => load(root, {}, { store, force: true })))[1]).toBeGreaterThan(0);
  });

  test("a manifest, while the crate keeps its id", async () => {
    const [before, after] = await across(
      () => write(root, { "Cargo.toml": appManifest("[features]\ndefault = []") }),
      true,
    );
    expect(featuresOf(crateIn(after, "app"))).toEqual(["default"]);
    expect(crateIn(after, "app").id).toBe(crateIn(before, "app").id);
  });

  test("a target that comes and goes", async () => {
    const [, added] = await across(() => write(root, { "tests/deep/main.rs": "" }), true);
    expect(crateIn(added, "deep", { isTest: true }).kind).toBe("test");
    const [, removed] = await across(() => rmSync(join(root, "tests/deep/main.rs")), true);
    expect(removed.graph.crates.map(({ name }) => name)).not.toContain("deep");
  });

  test("a new member", async () => {
    const files = { "crates/new/Cargo.toml": manifest("new"), "crates/new/src/lib.rs": "" };
    expect(crateIn((await across(() => write(root, files), true))[1], "new").origin).toBe("member");
  });

  test("a build script's data, modules and variables", async () => {
    const seen = async (change: () => void) => crateIn((await across(change, true))[1], "app").env.SEEN;
    expect(await seen(() => write(root, { "data/value.txt": "second" }))).toBe("second part");
    expect(await seen(() => write(root, { "build_part.rs": 'pub const PART: &str = "piece";' }))).toBe("second piece");
    expect(await seen(() => vi.stubEnv("FLAVOUR", "mint"))).toBe("second piece mint");
  });

  test("a module of a proc macro", async () => {
    const [before, after] = await across(() => write(root, { "crates/macros/src/inner.rs": "fn _new() {}" }), true);
    expect(crateIn(after, "macros").procMacroLibrary?.stamp).not.toBe(
      crateIn(before, "macros").procMacroLibrary?.stamp,
    );
  });

  test("a library's source, even with its size and time kept", async () => {
    const path = join(registry, "library/src/lib.rs");
    utimesSync(path, 1000, 1000);
    const [before, after] = await across(() => {
      write(registry, { "library/src/lib.rs": "// two" });
      utimesSync(path, 1000, 1000);
    }, false);
    expect(crateIn(after, "library").id).not.toBe(crateIn(before, "library").id);
  });

  test("`cargo clean`, and a deleted lock file", async () => {
    const [, rebuilt] = await across(() => rmSync(join(root, "target"), { recursive: true }), true);
    expect(statSync(crateIn(rebuilt, "macros").procMacroLibrary?.path ?? "").isFile()).toBe(true);
    await across(() => rmSync(join(root, "Cargo.lock")), true);
  });

  test("cargo's config, the environment, the settings and the toolchain file", async () => {
    const config = `${readFileSync(join(root, ".cargo/config.toml"))}[env]\nNEW = "yes"`;
    expect(crateIn((await across(() => write(root, { ".cargo/config.toml": config }), true))[1], "app").env.NEW).toBe(
      "yes",
    );
    const [, bootstrapped] = await across(() => vi.stubEnv("RUSTC_BOOTSTRAP", "app"), false);
    expect(crateIn(bootstrapped, "app").allowsFeatures).toBe(true);
    const [withoutTests] = await start({ cfg: { setTest: false } });
    expect(withoutTests.graph.crates.filter(({ isTest }) => isTest)).toEqual([]);
    write(root, { "rust-toolchain.toml": "[toolchain]\ncomponents = []" });
    expect(needsReload(withoutTests, root)).toBe(true);
  });
});

test("two projects share a library with generated files and proc macros, until its features differ", async () => {
  const registry = vendored(folder(), {
    library: {
      "Cargo.toml": manifest("library", '[dependencies]\nderive = "0.1"\n[features]\nmore = []'),
      "src/lib.rs": "",
      "build.rs": generatingScript,
    },
    derive: { "Cargo.toml": manifest("derive", "[lib]\nproc-macro = true"), "src/lib.rs": "" },
  });
  const store = openCacheStore({ buildId: "test", directory: folder() });
  const libraryIn = async (name: string, features: string) => {
    const dependency = `[dependencies]\nlibrary = { version = "0.1", features = [${features}] }`;
    const root = folder({ ...registry, "Cargo.toml": manifest(name, dependency), "src/lib.rs": "" });
    const library = crateIn(await load(root, {}, { store }), "library");
    rmSync(root, { recursive: true });
    return library;
  };
  const first = await libraryIn("one", "");
  expect(await libraryIn("two", "")).toEqual(first);
  expect(readFileSync(join(first.env.OUT_DIR, "made.rs"), "utf8")).toBe("pub struct Made;");
  expect((await libraryIn("three", '"more"')).id).not.toBe(first.id);
});

test("a build script that rewrites its own input asks for no endless reloads", async () => {
  const script =
    'fn main() { std::fs::write("src/made.rs", "").unwrap(); println!("cargo::rerun-if-changed=src/made.rs"); }';
  const root = folder({ "Cargo.toml": manifest("app"), "src/lib.rs": "", "build.rs": script });
  const project = await load(root);
  expect(project.watched).toContain(join(root, "src/made.rs"));
  expect(needsReload(project, join(root, "src/made.rs"))).toBe(false);
});

test("a failure is not cached, as its cause may lie outside the project", async () => {
  const gate = join(folder(), "open");
  const script = `fn main() { std::fs::metadata(${JSON.stringify(gate)}).unwrap(); }`;
  const root = folder({ "Cargo.toml": manifest("app"), "src/lib.rs": "", "build.rs": script });
  const store = openCacheStore({ buildId: "test", directory: folder() });
  expect(crateIn(await load(root, {}, { store }), "app").buildScriptUnknown).toBe(true);
  write("/", { [gate]: "" });
  expect(crateIn(await load(root, {}, { store }), "app").buildScriptUnknown).toBe(false);
});
