// Folders, manifests, settings and trust, and files that lie outside them.

import { existsSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { ShowMessageParams } from "vscode-languageserver";
import { pullingClient, uriOf } from "../harness/lsp-client.ts";
import { hasStdSource } from "../harness/machine.ts";
import { brief, manifest, Workspace } from "./workspace.ts";

const broken = "use crate::gone::X;\n";
const unresolved = ["E0432 0:11-0:15"];
const usesDependency = {
  "src/lib.rs": "pub use dep::Jar;\n",
  "dep/Cargo.toml": manifest("dep"),
  "dep/src/lib.rs": "pub struct Jar;\n",
};
const withDependency = manifest("demo", '[dependencies]\ndep = { path = "dep" }\n');

describe("paths", () => {
  test("may hold spaces, `@`, `%` and accents, in any spelling", async () => {
    const workspace = Workspace.crate({ "src/lib.rs": "mod a;\n", "src/a.rs": "" }, "a b@c%41 é");
    const client = await workspace.serve({ capabilities: {} });
    const uri = uriOf(workspace.path("src/a.rs"));
    const respelled = uri.replace("@", "%40").replace("%C3%A9", "%c3%a9").replace("file://", "file://localhost");
    client.open(respelled, "");
    client.change(uri, broken);
    expect(brief(await client.pushed(respelled, (list) => list.length > 0))).toEqual(unresolved);
  });

  test.each(["folder", "file"])("may lead through a symbolic link to the %s", async (linked) => {
    const workspace = Workspace.crate({ "src/lib.rs": "mod a;\npub struct Jar;\n", "src/a.rs": "" });
    const link = `${workspace.root}-link`;
    symlinkSync(workspace.root, link);
    const [root, files] = linked === "folder" ? [link, workspace.root] : [workspace.root, link];
    const client = await workspace.serve({ roots: [root] });
    client.open(`${files}/src/a.rs`, `${broken}pub type T = crate::Jar;\n`);
    expect(brief(await client.diagnostics(`${files}/src/a.rs`))).toEqual(unresolved);
  });
});

describe("a file outside any crate", () => {
  test("is a crate of its own if it is untitled, or in no package", async () => {
    const workspace = Workspace.crate({ "src/lib.rs": "", "../lone.rs": `${broken}mod near;\n`, "../near.rs": "" });
    const client = await workspace.serve();
    client.open("untitled:Untitled-1", broken);
    client.open(workspace.path("../lone.rs"));
    expect(brief(await client.diagnostics("untitled:Untitled-1"))).toEqual(unresolved);
    expect(brief(await client.diagnostics(workspace.path("../lone.rs")))).toEqual(unresolved);
  });

  test("is in no package if it is untitled, even when the cache folder is", async () => {
    const workspace = Workspace.crate({ "src/lib.rs": "" });
    const client = await workspace.serve({ env: { FERRULE_CACHE_DIR: workspace.path("cache") } });
    client.open("untitled:Untitled-1", broken);
    expect(brief(await client.diagnostics("untitled:Untitled-1"))).toEqual(unresolved);
  });

  test("is a new target as soon as it is asked about, before any watcher tells of it", async () => {
    const workspace = Workspace.crate({ "src/lib.rs": "" });
    const client = await workspace.serve();
    await client.status();
    const [file] = workspace.write({ "tests/new.rs": broken });
    expect(brief(await client.diagnostics(file))).toEqual(unresolved);
  });

  test("has only its syntax checked inside a package, until a `mod` item names it", async () => {
    const workspace = Workspace.crate({ "src/lib.rs": "", "src/stray.rs": broken });
    const client = await workspace.serve();
    const stray = workspace.path("src/stray.rs");
    client.open(stray, `${broken}fn (`);
    expect(new Set((await client.diagnostics(stray)).map(({ code }) => code))).toEqual(new Set([undefined]));
    client.change(stray, broken);
    client.open(workspace.path("src/lib.rs"), "mod stray;\n");
    expect(brief(await client.diagnostics(stray))).toEqual(unresolved);
  });

  test("brings in its package, if that lies in the folder or there is no folder", async () => {
    const workspace = Workspace.crate({
      "src/lib.rs": "",
      "fuzz/Cargo.toml": manifest("fuzz"),
      "fuzz/src/lib.rs": broken,
    });
    for (const roots of [[workspace.root], []]) {
      const client = await workspace.serve({ roots });
      expect(brief(await client.diagnostics(workspace.path("fuzz/src/lib.rs")))).toEqual(unresolved);
    }
  });
});

test("a folder may hold several packages, at any depth", async () => {
  const names = ["first", "second", "group/third"];
  const packages = names.flatMap((name, index) => [
    [`${name}/Cargo.toml`, manifest(`package${index}`)],
    [`${name}/src/lib.rs`, broken],
  ]);
  const workspace = new Workspace(Object.fromEntries(packages));
  const client = await workspace.serve();
  for (const name of names) {
    expect(brief(await client.diagnostics(workspace.path(`${name}/src/lib.rs`))), name).toEqual(unresolved);
  }
});

test("workspace folders come and go", async () => {
  const [first, second] = [Workspace.crate({ "src/lib.rs": broken }), Workspace.crate({ "src/lib.rs": broken })];
  const client = await first.serve();
  const counts = () =>
    Promise.all([first, second].map(async (one) => (await client.diagnostics(one.path("src/lib.rs"))).length));
  const folder = (workspace: Workspace) => [{ uri: uriOf(workspace.root), name: "folder" }];
  expect(await counts()).toEqual([1, 0]);
  client.notify("workspace/didChangeWorkspaceFolders", { event: { added: folder(second), removed: [] } });
  expect(await counts()).toEqual([1, 1]);
  client.notify("workspace/didChangeWorkspaceFolders", { event: { added: [], removed: folder(first) } });
  expect(await counts()).toEqual([0, 1]);
});

describe("the manifest", () => {
  test.runIf(hasStdSource)(
    "is loaded again when it changes; a broken one keeps the last good project and says why",
    async () => {
      const workspace = Workspace.crate(usesDependency);
      const client = await workspace.serve({ env: { CARGO_NET_OFFLINE: "true" } });
      const file = workspace.path("src/lib.rs");
      client.open(file);
      expect(brief(await client.diagnostics(file))).toEqual(["E0432 0:8-0:11"]);

      for (const [text, complaint] of [
        [withDependency, undefined],
        ["[package", /Cargo\.toml/],
        [`${withDependency}ferrule-not-a-crate = "1"\n`, /ferrule-not-a-crate/],
        [withDependency, undefined],
      ] as const) {
        client.filesChanged(workspace.write({ "Cargo.toml": text }));
        expect(await client.diagnostics(file)).toEqual([]);
        const status = await client.status();
        if (complaint) expect(status).toMatchObject({ health: "error", message: expect.stringMatching(complaint) });
        else expect(status.health).not.toBe("error");
      }
    },
  );

  test("has each problem shown once to a client that takes no status", async () => {
    const workspace = new Workspace({ "Cargo.toml": "[package", "src/lib.rs": "" });
    const client = await workspace.serve({ capabilities: {} });
    await client.request("rust-analyzer/reloadWorkspace");
    await client.request("rust-analyzer/reloadWorkspace");
    const errors = client.all<ShowMessageParams>("window/showMessage").filter(({ type }) => type === 1);
    expect(errors).toHaveLength(1);
  });
});

describe("settings", () => {
  const gated = {
    "Cargo.toml": manifest("demo", "[features]\nx = []\n"),
    "src/lib.rs": `#[cfg(feature = "x")] ${broken}`,
  };
  const configurable = { ...pullingClient, workspace: { configuration: true } };

  test("come as initialization options, and change", async () => {
    const workspace = new Workspace(gated);
    const client = await workspace.serve({ settings: { cargo: { features: ["x"] }, unknown: 1, checkOnSave: "yes" } });
    expect(await client.diagnostics(workspace.path("src/lib.rs"))).toHaveLength(1);
    client.notify("workspace/didChangeConfiguration", { settings: { ferrule: { cargo: { features: [] } } } });
    expect(await client.diagnostics(workspace.path("src/lib.rs"))).toHaveLength(0);
    expect(client.all("window/showMessage")).toEqual([{ type: 2, message: expect.stringContaining("`checkOnSave`") }]);
  });

  test("in the section win over the initialization options, however each spells its keys", async () => {
    const workspace = new Workspace(gated);
    const client = await workspace.serve({ settings: { "ferrule.cargo.features": ["x"] } });
    expect(await client.diagnostics(workspace.path("src/lib.rs"))).toHaveLength(1);
    client.notify("workspace/didChangeConfiguration", { settings: { ferrule: { cargo: { features: [] } } } });
    expect(await client.diagnostics(workspace.path("src/lib.rs"))).toHaveLength(0);
  });

  test("are asked for before the first answer, and again on a change", async () => {
    const workspace = new Workspace(gated);
    const client = workspace.spawn({ capabilities: configurable });
    client.configuration = { cargo: { features: "all" } };
    await client.initialize();
    expect(await client.diagnostics(workspace.path("src/lib.rs"))).toHaveLength(1);
    client.configuration = {};
    client.notify("workspace/didChangeConfiguration", { settings: null });
    expect(await client.diagnostics(workspace.path("src/lib.rs"))).toHaveLength(0);
  });

  test("cannot make an untrusted workspace trusted, in which errors show and nothing runs", async () => {
    const script = 'fn main() { std::fs::write("ran", "").unwrap(); }';
    const workspace = Workspace.crate({ "src/lib.rs": broken, "build.rs": script });
    const client = workspace.spawn({ capabilities: configurable, settings: { trusted: false } });
    client.configuration = { trusted: true };
    await client.initialize();
    client.save(workspace.path("src/lib.rs"));
    expect(brief(await client.diagnostics(workspace.path("src/lib.rs")))).toEqual(unresolved);
    expect((await client.status()).message).toContain("not trusted");
    expect(["ran", "target", "Cargo.lock"].filter((name) => existsSync(workspace.path(name)))).toEqual([]);
  });
});

test("with no toolchain, the status says so and the user's own names are still checked", async () => {
  const workspace = Workspace.crate({ "src/lib.rs": `${broken}pub use std::anything::At;\n` });
  const env = {
    PATH: workspace.root,
    HOME: workspace.root,
    CARGO_HOME: workspace.root,
    RUSTC: undefined,
    CARGO: undefined,
    RUST_SRC_PATH: undefined,
  };
  const client = await workspace.serve({ env });
  expect(brief(await client.diagnostics(workspace.path("src/lib.rs")))).toEqual(unresolved);
  expect(await client.status()).toMatchObject({ health: "warning", message: expect.stringContaining("rustup.rs") });
});
