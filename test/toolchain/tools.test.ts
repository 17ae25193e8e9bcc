// Formatting, the doctor and the watcher.
import { renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parseSettings } from "../../server/src/model/settings.ts";
import { openCacheStore } from "../../server/src/toolchain/cache-store.ts";
import { examine } from "../../server/src/toolchain/doctor.ts";
import { formatText } from "../../server/src/toolchain/rustfmt.ts";
import { watchProject } from "../../server/src/toolchain/watcher.ts";
import { type Files, folder, load, manifest, write } from "./sandbox.ts";

describe("formatting", () => {
  async function format(text: string, edition = 2021, files: Files = {}, settings: object = {}) {
    const root = folder({ "Cargo.toml": manifest("app", "", edition), "src/lib.rs": "", ...files });
    return formatText(await load(root, settings), parseSettings(settings), join(root, "src/deep/part.rs"), text);
  }

  test("follows the package's edition and the nearest config", async () => {
    const source = "async fn f(){g()}";
    const config = { "rustfmt.toml": "tab_spaces = 8", "src/deep/.rustfmt.toml": "tab_spaces = 2" };
    expect(await format(source, 2021, config)).toEqual({ kind: "formatted", text: "async fn f() {\n  g()\n}\n" });
    expect(await format(source, 2015)).toEqual({ kind: "syntax-error" });
  });

  test("keeps a byte-order mark and CRLF, and needs no module files", async () => {
    expect(await format("\uFEFFmod  gone;\r\nfn f(){}\r\n")).toEqual({
      kind: "formatted",
      text: "\uFEFFmod gone;\r\nfn f() {}\r\n",
    });
  });

  test("leaves a skipped file alone", async () => {
    const text = "#![rustfmt::skip]\nfn   f(){}\n";
    expect(await format(text)).toEqual({ kind: "formatted", text });
  });

  test("names a bad config and a missing rustfmt", async () => {
    expect(await format("", 2021, { "rustfmt.toml": 'tab_spaces = "two"' })).toMatchObject({
      reason: expect.stringContaining("tab_spaces"),
    });
    const missing = await format("", 2021, {}, { cargo: { extraEnv: { RUSTFMT: "no-such-rustfmt" } } });
    expect(missing).toMatchObject({ reason: expect.stringContaining("rustup component add rustfmt") });
  });
});

describe("the doctor", () => {
  const examineWith = (extraEnv: object, directory = folder()) => {
    const store = openCacheStore({ buildId: "test", directory });
    return examine({ directory: folder(), settings: parseSettings({ cargo: { extraEnv } }), store });
  };

  test("finds the toolchain, and has a remedy for just those things that are missing", async () => {
    const checkups = await examineWith({ RUSTFMT: "no-such-rustfmt" }, join(folder({ file: "" }), "file", "cache"));
    const statuses = Object.fromEntries(checkups.map(({ subject, status }) => [subject, status]));
    expect(statuses).toMatchObject({
      rustc: "ok",
      cargo: "ok",
      "proc-macro server": "ok",
      rustfmt: "warning",
      cache: "warning",
    });
    for (const { status, remedy } of checkups) expect(remedy === undefined).toBe(status === "ok");
  });

  test("quotes a rustc that does not work", async () => {
    const tools = folder({ rustc: '#!/usr/bin/env node\nconsole.error("no default toolchain"); process.exit(1);' });
    const [rustc] = await examineWith({ RUSTC: join(tools, "rustc") });
    expect(rustc).toMatchObject({ status: "error", detail: "does not work: no default toolchain" });
  });
});

test("the watcher reports sources and manifests, also of a package outside the folder, and no build output", async () => {
  const outer = folder({
    "app/Cargo.toml": manifest("app", '[dependencies]\nhelper = { path = "../helper" }'),
    "app/src/lib.rs": "",
    "app/src/x.rs": "",
    "app/src/x/other.rs": "",
    "app/src/target/mod.rs": "",
    "app/target/debug/made.rs": "",
    "helper/Cargo.toml": manifest("helper"),
    "helper/src/lib.rs": "",
  });
  const edited = ["app/Cargo.toml", "app/src/target/mod.rs", "helper/src/lib.rs"];
  const expected = [...edited, "app/src/x.rs", "app/src/x/mod.rs"].map((name) => join(outer, name));
  const seen = new Set<string>();
  let done = () => {};
  const all = new Promise<void>((resolve) => (done = resolve));
  const watcher = await watchProject(await load(join(outer, "app")), {
    folders: [join(outer, "app")],
    onChange(paths) {
      for (const path of paths) seen.add(path);
      if (expected.every((path) => seen.has(path))) done();
    },
  });
  write(
    outer,
    Object.fromEntries(["app/target/debug/made.rs", "app/notes.txt", ...edited].map((name) => [name, "# new"])),
  );
  renameSync(join(outer, "app/src/x.rs"), join(outer, "app/src/x/mod.rs"));
  await all;
  await watcher.close();
  expect([...seen].sort()).toEqual(expected.sort());
});
