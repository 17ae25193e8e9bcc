// The standard library's crates, lone files, and making a library the user's own.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import type { CrateGraph } from "../../server/src/model/crate-graph.ts";
import { needsReload, thawProject, withLoneFile } from "../../server/src/toolchain/project.ts";
import {
  crateIn,
  featuresOf,
  folder,
  installedToolchains,
  load,
  manifest,
  problemsOf,
  vendored,
  write,
} from "./sandbox.ts";

const library = folder({
  "Cargo.toml": '[workspace]\nmembers = ["std"]',
  "Cargo.lock": `[[package]]\nname = "table"\nversion = "0.1.0"\nsource = "registry+local"
[[package]]\nname = "absent"\nversion = "0.1.0"\nsource = "registry+local"`,
  "core/Cargo.toml": manifest("core", "", 2024),
  "core/src/lib.rs": "",
  "std/Cargo.toml": manifest(
    "std",
    `[dependencies]\ncore = { path = "../core" }\ntable = { version = "0.1", features = ["in-std"] }\nabsent = "0.1"
[target.'cfg(target_os = "haiku")'.dependencies]\nelsewhere = "1"`,
  ),
  "std/src/lib.rs": "",
  "std/build.rs": "",
  "stdarch/crates/core_arch/src/mod.rs": "",
  "vendor/table-0.1.0/Cargo.toml": manifest(
    "table",
    '[dependencies]\ncore = { version = "1", optional = true, package = "rustc-std-workspace-core" }\n[features]\nin-std = ["core"]',
    2018,
  ),
  "vendor/table-0.1.0/src/lib.rs": "",
});
const withLibrary = { cargo: { sysrootSrc: library } };

function expectClosedAndFrozenOnFrozen({ crates }: CrateGraph): void {
  const byId = new Map(crates.map((crate) => [crate.id, crate]));
  expect(byId.size).toBe(crates.length);
  for (const crate of crates) {
    for (const id of [...crate.dependencies, ...crate.sysroot].flatMap((dependency) => dependency.crate ?? [])) {
      expect(byId.has(id)).toBe(true);
      if (crate.frozen) expect(byId.get(id)?.frozen).toBe(true);
    }
  }
}

test.each(installedToolchains())(
  "Rust %s gives its own std source, or a remedy and no other's",
  async (_, settings) => {
    const project = await load(folder(), { cargo: { extraEnv: { ...settings.cargo.extraEnv, RUST_SRC_PATH: null } } });
    const std = project.graph.crates.find(({ name }) => name === "std");
    const own = join(project.toolchain?.sysroot ?? "", "lib/rustlib/src/rust/library/std/src/lib.rs");
    expect(std?.root ?? project.problems[0].message).toEqual(
      std ? own : expect.stringContaining("rustup component add rust-src"),
    );
    expect(project.loneFiles.sysroot.map(({ name, crate }) => [name, crate !== undefined])).toEqual(
      ["std", "core", "alloc", "proc_macro", "test"].map((name) => [name, std !== undefined]),
    );
    expect(project.loneFiles.cfg).toContain('target_has_atomic_load_store="ptr"');
    expectClosedAndFrozenOnFrozen(project.graph);
  },
);

test("the library's manifests give its crates", async () => {
  const project = await load(folder(), withLibrary);
  const [core, std, table] = ["core", "std", "table"].map((name) => crateIn(project, name));
  expect(std.dependencies).toEqual([
    { name: "core", crate: core.id },
    { name: "table", crate: table.id },
    { name: "absent" },
  ]);
  expect(std).toMatchObject({ frozen: true, allowsFeatures: true, buildScriptUnknown: false });
  expect(std.cfg).toContain("backtrace_in_libstd");
  expect(std.cfg).toContain(`target_arch="${std.env.STD_ENV_ARCH}"`);
  expect(table).toMatchObject({
    edition: 2018,
    dependencies: [{ name: "core", crate: core.id }],
    sysroot: [{ name: "core" }],
  });
  expect(featuresOf(table)).toEqual(["core", "in-std"]);
});

test("its ids are the same whatever the user's flags, and follow modules that lie outside a package", async () => {
  const coreId = async (RUSTFLAGS: string) =>
    crateIn(await load(folder(), { cargo: { sysrootSrc: library, extraEnv: { RUSTFLAGS } } }), "core").id;
  const first = await coreId("");
  expect(await coreId("--cfg mine")).toBe(first);
  write(library, { "stdarch/crates/core_arch/src/mod.rs": "// edited" });
  expect(await coreId("")).not.toBe(first);
});

test("a wrong path to the source is named", async () => {
  const project = await load(folder(), { cargo: { sysrootSrc: "/no/such/library" } });
  expect(problemsOf(project)).toEqual([expect.stringContaining("no standard library source in `/no/such/library`")]);
});

describe("a lone file", () => {
  test("is a crate of its own, with its test build first", async () => {
    const path = join(folder({ "my-file.rs": "" }), "my-file.rs");
    const project = await load(path, withLibrary);
    const own = project.graph.crates.filter(({ root }) => root === path);
    expect(own.map(({ name, isTest, cfg }) => [name, isTest, cfg.includes("test")])).toEqual([
      ["my_file", true, true],
      ["my_file", false, false],
    ]);
    expect(own[0].sysroot).toContainEqual({ name: "std", crate: crateIn(project, "std").id });
    expect(withLoneFile(project, path)).toBe(project);
    expectClosedAndFrozenOnFrozen(withLoneFile(project, "untitled:Untitled-1").graph);
  });

  test("in a package has its edition and dependencies", async () => {
    const root = folder({
      "Cargo.toml": manifest("app", '[dependencies]\nhelper = { path = "helper" }', 2018),
      "src/lib.rs": "",
      "helper/Cargo.toml": manifest("helper"),
      "helper/src/lib.rs": "",
    });
    const project = withLoneFile(await load(root), join(root, "src/stray.rs"));
    expect(crateIn(project, "stray")).toMatchObject({ edition: 2018, dependencies: [{ name: "helper" }] });
  });

  test("gives way to a manifest that comes later", async () => {
    const root = folder();
    const project = await load(root);
    expect(needsReload(project, join(root, "main.rs"))).toBe(false);
    write(root, { "app/Cargo.toml": manifest("app") });
    expect(needsReload(project, join(root, "app/Cargo.toml"))).toBe(true);
  });
});

test("thawing takes in a package and its dependents, and composes", async () => {
  const registry = folder();
  const root = folder({
    ...vendored(registry, {
      low: { "Cargo.toml": manifest("low"), "src/lib.rs": "" },
      high: { "Cargo.toml": manifest("high", '[dependencies]\nlow = "0.1"'), "src/lib.rs": "" },
      apart: { "Cargo.toml": manifest("apart"), "src/lib.rs": "" },
    }),
    "Cargo.toml": manifest("app", '[dependencies]\nhigh = "0.1"\napart = "0.1"'),
    "src/lib.rs": "",
  });
  const project = await load(root, withLibrary);
  const frozen = ({ crates }: CrateGraph) =>
    crates
      .filter((crate) => crate.frozen)
      .map(({ name }) => name)
      .sort();
  const [low, apart] = [join(registry, "low/src/deep/module.rs"), join(registry, "apart/src/lib.rs")];
  const thaw = (graph: CrateGraph, path: string) => thawProject({ ...project, graph }, path).graph;
  const thawed = thawProject(project, low);
  expect(frozen(thawed.graph)).toEqual(["apart", "core", "std", "table"]);
  expect(crateIn(thawed, "high").id).not.toBe(crateIn(project, "high").id);
  expect(crateIn(thawed, "app").id).toBe(crateIn(project, "app").id);
  expect(thawed.docRoots.local[crateIn(thawed, "low").id]).toBe(join(root, "target/doc"));
  expect(thaw(thawed.graph, apart)).toEqual(thaw(thaw(project.graph, apart), low));
  expect(thaw(thawed.graph, low)).toBe(thawed.graph);
  expect(thawProject(project, join(root, "src/lib.rs"))).toBe(project);
  const everything = thaw(thawed.graph, join(library, "stdarch/crates/core_arch/src/mod.rs"));
  expect(frozen(everything)).toEqual([]);
  for (const graph of [thawed.graph, everything]) expectClosedAndFrozenOnFrozen(graph);
});
