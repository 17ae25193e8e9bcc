// Loading when something is missing, broken or not to be trusted.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, describe, expect, test, vi } from "vitest";
import { parseSettings } from "../../server/src/model/settings.ts";
import { checkProject } from "../../server/src/toolchain/cargo-check.ts";
import { needsReload } from "../../server/src/toolchain/project.ts";
import { crateIn, folder, load, manifest, problemsOf, vendored, write } from "./sandbox.ts";

afterEach(() => vi.unstubAllEnvs());

const withHelper = {
  "Cargo.toml": manifest("app", '[dependencies]\nhelper = { path = "helper" }'),
  "src/lib.rs": "",
  "helper/Cargo.toml": manifest("helper"),
  "helper/src/lib.rs": "",
};

describe("a broken manifest", () => {
  const halfTyped = { "Cargo.toml": `${withHelper["Cargo.toml"]}serde = { version = "1\n` };

  test("keeps the last good project, says why, and is noticed once mended", async () => {
    const root = folder(withHelper);
    const good = await load(root);
    write(root, halfTyped);
    const broken = await load(root, {}, { previous: good });
    expect(broken.graph).toEqual(good.graph);
    expect(broken.problems[0].severity).toBe("error");
    expect(broken.problems[0].message).toMatch(/last good project stays in use\.\n.*Cargo\.toml:7:/);
    expect((await load(root, {}, { previous: broken })).graph).toEqual(good.graph);
    expect(needsReload(broken, join(root, "Cargo.toml"))).toBe(false);
    write(root, withHelper);
    expect(needsReload(broken, join(root, "Cargo.toml"))).toBe(true);
    expect(problemsOf(await load(root, {}, { previous: broken }))).toEqual([]);
  });

  test("at the first load still gives what its other lines say", async () => {
    const project = await load(folder({ ...withHelper, ...halfTyped }));
    const helper = crateIn(project, "helper").id;
    expect(crateIn(project, "app").dependencies).toEqual([{ name: "helper", crate: helper }, { name: "serde" }]);
    expect(crateIn(project, "app").edition).toBe(2021);
  });

  test("in UTF-16 gets a message that names the encoding, and one with a mark and CRLF is as good as any", async () => {
    const text = `\uFEFF${withHelper["Cargo.toml"].replaceAll("\n", "\r\n")}`;
    const wide = await load(folder({ ...withHelper, "Cargo.toml": Buffer.from(text, "utf16le") }));
    expect(problemsOf(wide)).toEqual([expect.stringContaining("it is encoded as UTF-16LE; save it as UTF-8")]);
    expect(wide.graph.crates.filter(({ origin }) => origin === "member")).toEqual([]);
    const marked = await load(folder({ ...withHelper, "Cargo.toml": text }));
    expect(problemsOf(marked)).toEqual([]);
    expect(crateIn(marked, "app").dependencies).toHaveLength(1);
  });

  test("with a cycle of packages gives a graph with none", async () => {
    const cyclic = manifest("helper", '[dependencies]\napp = { path = ".." }');
    const project = await load(folder({ ...withHelper, "helper/Cargo.toml": cyclic }));
    expect(project.problems[0].message).toContain("cyclic package dependency");
    expect(crateIn(project, "helper").dependencies).toEqual([{ name: "app" }]);
  });
});

test("offline, a dependency that was never fetched is unknown and the others stay", async () => {
  const registry = vendored(folder(), { here: { "Cargo.toml": manifest("here"), "src/lib.rs": "" } });
  const root = folder({ ...registry, "Cargo.toml": manifest("app", '[dependencies]\nhere = "0.1"'), "src/lib.rs": "" });
  await load(root);
  write(root, { "Cargo.toml": manifest("app", '[dependencies]\nhere = "0.1"\nfar-away = "1"') });
  const project = await load(root, { cargo: { extraEnv: { CARGO_NET_OFFLINE: "true" } } });
  expect(problemsOf(project)).toEqual([
    expect.stringMatching(/cargo fetch[\s\S]*no matching package named `far-away`/),
  ]);
  expect(crateIn(project, "app").dependencies).toEqual([
    { name: "far_away" },
    { name: "here", crate: crateIn(project, "here").id },
  ]);
});

test("with no cargo, a member is told from its namesake in the registry, and stands in for it once patched in", async () => {
  const registry = vendored(folder(), {
    core: { "Cargo.toml": manifest("engine"), "src/lib.rs": "" },
    kit: { "Cargo.toml": manifest("kit", '[dependencies]\nengine = "0.1"'), "src/lib.rs": "" },
  });
  const origins: string[] = [];
  for (const patch of ["", '[patch.crates-io]\nengine = { path = "." }']) {
    const own = manifest("engine", `[dev-dependencies]\nkit = "0.1"\n${patch}`);
    const root = folder({ ...registry, "Cargo.toml": own, "src/lib.rs": "" });
    await load(root);
    const project = await load(root, { trusted: false });
    const kit = crateIn(project, "kit");
    origins.push(`${crateIn(project, "engine", { id: kit.dependencies[0].crate }).origin} ${kit.frozen}`);
  }
  expect(origins).toEqual(["registry true", "member false"]);
});

test("a git dependency is frozen, and with no cargo is found in its checkout", async () => {
  const url = pathToFileURL(folder());
  const inner = { "Cargo.toml": manifest("inner"), "src/lib.rs": "" };
  const files = {
    "Cargo.toml": manifest("app", `[dependencies]\ninner = { git = "${url}" }`),
    "Cargo.lock": `version = 4\n[[package]]\nname = "app"\nversion = "0.1.0"\ndependencies = ["inner"]
[[package]]\nname = "inner"\nversion = "0.1.0"\nsource = "git+${url}#${"abcdef12".repeat(5)}"`,
    "src/lib.rs": "",
  };
  const config = `${vendored(folder(), { inner })[".cargo/config.toml"]}[source.git]\ngit = "${url}"\nreplace-with = "local"`;
  const byCargo = await load(folder({ ...files, ".cargo/config.toml": config }));
  expect([problemsOf(byCargo), crateIn(byCargo, "inner")]).toMatchObject([[], { origin: "git", frozen: true }]);

  const home = folder();
  for (const commit of ["0123456", "abcdef1"]) write(join(home, "git/checkouts/repository-0/", commit, "inner"), inner);
  vi.stubEnv("CARGO_HOME", home);
  const root = join(home, "git/checkouts/repository-0/abcdef1/inner/src/lib.rs");
  expect(crateIn(await load(folder(files), { trusted: false }), "inner")).toMatchObject({ origin: "git", root });
});

test("with no Rust installed there is still a graph, and one message", async () => {
  vi.stubEnv("PATH", "");
  vi.stubEnv("CARGO_HOME", folder());
  for (const name of ["CARGO", "RUSTC", "RUST_SRC_PATH"]) vi.stubEnv(name, undefined);
  const project = await load(folder(withHelper));
  expect(project.problems).toEqual([
    { severity: "warning", message: expect.stringMatching(/^rustc was not found.*rustup/) },
  ]);
  const app = crateIn(project, "app");
  expect(app.dependencies[0].crate).toBe(crateIn(project, "helper").id);
  expect(app.sysroot).toContainEqual({ name: "std" });
  expect(app.cfg).toContain("unix");
});

test("with rustc but no cargo, the message names cargo", async () => {
  const project = await load(folder(withHelper), { cargo: { extraEnv: { CARGO: "no-such-cargo" } } });
  expect(problemsOf(project)).toEqual([expect.stringMatching(/^cargo was not found/)]);
  expect(crateIn(project, "app").dependencies[0].crate).toBe(crateIn(project, "helper").id);
});

test("a target that rustc does not know is named", async () => {
  const project = await load(folder(withHelper), { cargo: { target: "no-such-target" } });
  expect(problemsOf(project).join()).toMatch(/Check `cargo\.target`[\s\S]*no-such-target/);
  expect(crateIn(project, "app").dependencies).toHaveLength(1);
});

test("a failed build script costs its own package only, and broken code stops nothing", async () => {
  const root = folder({
    ...withHelper,
    "src/lib.rs": "this does not compile",
    "build.rs": 'fn main() { println!("cargo::rustc-cfg=ran"); }',
    "helper/build.rs": 'fn main() { panic!("no libfoo here"); }',
  });
  const project = await load(root);
  expect(problemsOf(project)).toEqual([expect.stringMatching(/^A build script[\s\S]*helper[\s\S]*no libfoo here/)]);
  expect(crateIn(project, "helper").buildScriptUnknown).toBe(true);
  expect(crateIn(project, "app")).toMatchObject({ buildScriptUnknown: false, cfg: expect.arrayContaining(["ran"]) });
  expect(project.watched).toContain(join(root, "helper/build.rs"));
});

test("build scripts see the toolchain as it is, and leave the user's build directory alone", async () => {
  const script = 'fn main() { println!("cargo::rustc-env=SEEN={:?}", std::env::var("RUSTC_BOOTSTRAP").ok()); }';
  const root = folder({ ...withHelper, "build.rs": script, ".cargo/config.toml": '[build]\nbuild-dir = "elsewhere"' });
  const { env } = crateIn(await load(root, { cargo: { extraEnv: { RUSTC_BOOTSTRAP: null } } }), "app");
  expect(env.SEEN).toBe("None");
  expect(env.OUT_DIR.startsWith(join(root, "target", "ferrule"))).toBe(true);
  expect([existsSync(join(root, "target", "debug")), existsSync(join(root, "elsewhere"))]).toEqual([false, false]);
});

test("build scripts that are turned off do not run, even after they once did", async () => {
  const script =
    'fn main() { std::fs::write(std::env::var("MARK").unwrap(), "").unwrap(); println!("cargo::rerun-if-env-changed=MARK"); }';
  const [root, marks] = [folder({ ...withHelper, "build.rs": script }), folder()];
  await load(root, { cargo: { extraEnv: { MARK: join(marks, "on") } } });
  const project = await load(root, {
    cargo: { extraEnv: { MARK: join(marks, "off") }, buildScripts: { enable: false } },
  });
  expect([existsSync(join(marks, "on")), existsSync(join(marks, "off"))]).toEqual([true, false]);
  expect(crateIn(project, "app").buildScriptUnknown).toBe(true);
});

test("in an untrusted workspace nothing that it names runs", async () => {
  const marks = folder();
  const tool = `#!/usr/bin/env node\nrequire("node:fs").writeFileSync(${JSON.stringify(join(marks, "ran"))}, "");`;
  const root = folder({ ...withHelper, "tools/bin/rustc": tool, "tools/bin/cargo": tool, "tools/lib/keep": "" });
  write(root, {
    "build.rs": `fn main() { std::fs::write(${JSON.stringify(join(marks, "ran"))}, "").unwrap(); }`,
    ".cargo/config.toml":
      '[build]\nrustc = "tools/bin/rustc"\nrustc-wrapper = "tools/bin/rustc"\nrustflags = ["--cfg=seen"]',
    "rust-toolchain.toml": `[toolchain]\npath = ${JSON.stringify(join(root, "tools"))}`,
  });
  const extraEnv = { RUSTC: join(root, "tools/bin/rustc"), CARGO: join(root, "tools/bin/cargo") };
  vi.stubEnv("PATH", join(root, "tools/bin") + delimiter + process.env.PATH);
  const settings = { trusted: false, cargo: { extraEnv } };
  const project = await load(join(root, "helper"), settings, { roots: [root, join(root, "helper")] });
  expect(await checkProject(project, parseSettings(settings))).toEqual({ findings: [], problems: [] });
  expect([existsSync(join(marks, "ran")), existsSync(join(root, "Cargo.lock"))]).toEqual([false, false]);
  expect(problemsOf(project)).toEqual([expect.stringMatching(/^This workspace is not trusted/)]);
  expect(crateIn(project, "app")).toMatchObject({ buildScriptUnknown: true, cfg: expect.arrayContaining(["seen"]) });
  expect(project.toolchain?.version).toMatch(/^1\./);
  await load(root, { cargo: { extraEnv } });
  expect(existsSync(join(marks, "ran"))).toBe(true);
});

test("loading can be cancelled in the middle of a build", async () => {
  const root = folder({ ...withHelper, "build.rs": "fn main() { loop { std::thread::park() } }" });
  const controller = new AbortController();
  const onProgress = (message: string) => message.startsWith("Compiling") && controller.abort(new Error("stop"));
  await expect(load(root, {}, { signal: controller.signal, onProgress })).rejects.toThrow("stop");
});
