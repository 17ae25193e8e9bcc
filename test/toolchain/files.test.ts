// Reading files as people save them, and settings as people type them.
import { spawnSync } from "node:child_process";
import { symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { defaultSettings, parseSettings } from "../../server/src/model/settings.ts";
import { fileSizeLimit } from "../../server/src/toolchain/files.ts";
import { ToolchainHost } from "../../server/src/toolchain/host.ts";
import { folder } from "./sandbox.ts";

const host = new ToolchainHost();
const read = (content: string | Uint8Array) => host.readFile(join(folder({ "a.rs": content }), "a.rs"));
const refusal = (words: string) => ({ kind: "unreadable", reason: expect.stringContaining(words) });

test("a byte-order mark goes and all else stays", () => {
  expect(read("\uFEFFfn é() {}\r\n\uFEFF")).toEqual({ kind: "text", text: "fn é() {}\r\n\uFEFF" });
  expect(read("")).toEqual({ kind: "text", text: "" });
});

test.each([
  ["UTF-16LE", Buffer.from("\uFEFFfn", "utf16le")],
  ["UTF-16LE", Buffer.from("fn f() {}", "utf16le")],
  ["UTF-16BE", Buffer.from("\uFEFFfn", "utf16le").swap16()],
  ["UTF-16BE", Buffer.from("fn f() {}", "utf16le").swap16()],
  ["UTF-32LE", Buffer.from("fffe000066000000", "hex")],
  [
    "line 2 is not valid UTF-8, so it is in a legacy encoding such as Windows-1252",
    Buffer.from("\n// café\n", "latin1"),
  ],
])("another encoding is named: %s", (words, bytes) => {
  expect(read(bytes)).toEqual(refusal(words));
});

test("odd files get a reason and never a wait", () => {
  const root = folder({ "directory.rs/inner": "", "large.rs": "" });
  spawnSync("mkfifo", [join(root, "pipe.rs")]);
  truncateSync(join(root, "large.rs"), fileSizeLimit + 1);
  symlinkSync("loop.rs", join(root, "loop.rs"));
  const names = ["directory.rs", "pipe.rs", "large.rs", "loop.rs", "absent.rs", "large.rs/below.rs", "nul\0.rs"];
  const missing = { kind: "missing" };
  const contents = names.map((name) => host.readFile(join(root, name)));
  expect(contents).toEqual([
    refusal("directory"),
    refusal("pipe"),
    refusal("64 MiB"),
    missing,
    missing,
    missing,
    missing,
  ]);
  expect(names.map((name) => host.fileExists(join(root, name)))).toEqual(
    contents.map(({ kind }) => kind !== "missing"),
  );
});

test("an open buffer hides the disk until it is closed", () => {
  const root = folder({ "a.rs": "disk" });
  const [saved, unsaved] = [join(root, "a.rs"), join(root, "b.rs")];
  host.setOverlay(saved, "buffer");
  host.setOverlay(unsaved, "");
  expect([host.readFile(saved), host.fileExists(unsaved)]).toEqual([{ kind: "text", text: "buffer" }, true]);
  host.setOverlay(saved, undefined);
  host.setOverlay(unsaved, undefined);
  expect([host.readFile(saved), host.fileExists(unsaved)]).toEqual([{ kind: "text", text: "disk" }, false]);
});

describe("settings", () => {
  test("nested and dotted keys are alike, and unknown ones are ignored", () => {
    const nested = parseSettings({
      cargo: { buildScripts: { enable: false }, features: "all", unknown: 1 },
      other: {},
    });
    expect(parseSettings({ "cargo.features": "all", cargo: { "buildScripts.enable": false } })).toEqual(nested);
    expect(nested.cargo).toEqual({ ...defaultSettings.cargo, features: "all", buildScripts: { enable: false } });
  });

  test("a wrong type is reported and gives the default, but never grants trust", () => {
    const reports: string[] = [];
    const settings = parseSettings({ trusted: "false", cargo: { features: "serde" } }, (message) =>
      reports.push(message),
    );
    expect(settings).toEqual({ ...defaultSettings, trusted: false });
    expect(reports[1]).toBe(
      'The setting `cargo.features` must be "all" or a list of strings, but is "serde". Using [].',
    );
  });
});
