// Diagnostics, pulled and pushed, as buffers and files change.
import { renameSync, rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { PublishDiagnosticsParams } from "vscode-languageserver";
import type { InactiveRange } from "../../server/src/lsp/extensions.ts";
import { uriOf } from "../harness/lsp-client.ts";
import { brief, Workspace } from "./workspace.ts";

const user = "mod shelf;\npub use shelf::Jar;\n";
const twoFiles = { "src/lib.rs": user, "src/shelf.rs": "pub struct Jar;\n" };
const unresolvedJar = ["E0432 1:8-1:18"];
const isEmpty = (list: readonly unknown[]) => list.length === 0;
const hasAny = (list: readonly unknown[]) => list.length > 0;

describe("a client that pulls", () => {
  test("gets rustc's code, message and label for unsaved text, and nothing is pushed", async () => {
    const workspace = Workspace.crate(twoFiles);
    const client = await workspace.serve();
    const file = workspace.path("src/lib.rs");
    client.open(file);
    expect(await client.diagnostics(file)).toEqual([]);
    client.change(file, "Tin", { start: { line: 1, character: 15 }, end: { line: 1, character: 18 } });
    const found = await client.diagnostics(file);
    expect(brief(found)).toEqual(unresolvedJar);
    expect(found[0]).toMatchObject({ severity: 1, source: "ferrule" });
    expect(found[0].message).toMatch(/^unresolved import `shelf::Tin`\nno `Tin` in `shelf`/);
    expect(client.all("textDocument/publishDiagnostics")).toEqual([]);
  });

  test("is told to pull again when another buffer changes, and when that is closed unsaved", async () => {
    const workspace = Workspace.crate(twoFiles);
    const client = await workspace.serve();
    const [file, shelf] = [workspace.path("src/lib.rs"), workspace.path("src/shelf.rs")];
    client.open(file);
    await client.diagnostics(file);
    for (const [change, expected] of [
      [() => client.open(shelf, ""), unresolvedJar],
      [() => client.close(shelf), []],
    ] as const) {
      const before = client.all("workspace/diagnostic/refresh").length;
      change();
      await client.until(() => client.all("workspace/diagnostic/refresh").length > before || undefined);
      expect(brief(await client.diagnostics(file))).toEqual(expected);
    }
  });

  test("follows `x.rs` moving to `x/mod.rs`, and a folder that is reported alone", async () => {
    const workspace = Workspace.crate(twoFiles);
    const client = await workspace.serve();
    const file = workspace.path("src/lib.rs");
    client.open(file);
    expect(await client.diagnostics(file)).toEqual([]);
    expect(JSON.stringify(client.all("client/registerCapability"))).toContain("**/*.rs");

    client.filesChanged(workspace.write({ "src/shelf/mod.rs": "pub struct Jar;\n" }), 1);
    expect(brief(await client.diagnostics(file))).toContain("E0761 0:0-0:10");
    rmSync(workspace.path("src/shelf.rs"));
    client.filesChanged([workspace.path("src/shelf.rs")], 3);
    expect(await client.diagnostics(file)).toEqual([]);
    renameSync(workspace.path("src/shelf"), workspace.path("src/cupboard"));
    client.filesChanged([workspace.path("src/shelf")], 3);
    expect(brief(await client.diagnostics(file))).toEqual(["E0583 0:0-0:10"]);
  });

  test("follows a branch switch that changes 1,000 files", async () => {
    const numbers = Array.from({ length: 1000 }, (_, index) => index);
    const branch = (name: string) => Object.fromEntries(numbers.map((n) => [`src/m${n}.rs`, `pub struct ${name};\n`]));
    const root = numbers.map((n) => `pub mod m${n};\npub use m${n}::New as N${n};\n`).join("");
    const workspace = Workspace.crate({ "src/lib.rs": root, ...branch("Old") });
    const client = await workspace.serve();
    const file = workspace.path("src/lib.rs");
    client.open(file);
    expect(await client.diagnostics(file)).toHaveLength(1000);
    const changed = workspace.write(branch("New"));
    for (const path of changed) client.filesChanged([path]);
    expect(await client.diagnostics(file)).toEqual([]);
  });

  test("sees inactive code apart from the diagnostics", async () => {
    const workspace = Workspace.crate({ "src/lib.rs": "#[cfg(any())]\nfn gone() {}\n" });
    const client = await workspace.serve();
    const file = workspace.path("src/lib.rs");
    const inactive = await client.request<InactiveRange[]>("ferrule/inactiveRanges", {
      textDocument: { uri: uriOf(file) },
    });
    expect(inactive.map(({ range }) => range.end)).toEqual([{ line: 1, character: 12 }]);
    expect(await client.diagnostics(file)).toEqual([]);
  });
});

describe("a client that neither pulls nor watches", () => {
  test("gets the edited file first, then the others, and an empty list on closing", async () => {
    const workspace = Workspace.crate(twoFiles);
    const client = await workspace.serve({ capabilities: {} });
    const [file, shelf] = [workspace.path("src/lib.rs"), workspace.path("src/shelf.rs")];
    client.open(file);
    client.open(shelf);
    await Promise.all([client.pushed(file), client.pushed(shelf)]);

    client.received.length = 0;
    const version = client.change(shelf, "");
    expect(brief(await client.pushed(file))).toEqual(unresolvedJar);
    const [first] = client.all<PublishDiagnosticsParams>("textDocument/publishDiagnostics");
    expect(first).toEqual({ uri: uriOf(shelf), version, diagnostics: [] });
    client.close(file);
    await client.pushed(file, isEmpty);
  });

  test("has its files watched by the server", async () => {
    const workspace = Workspace.crate(twoFiles);
    const client = await workspace.serve({ capabilities: {} });
    const file = workspace.path("src/lib.rs");
    client.open(file);
    expect(await client.pushed(file)).toEqual([]);
    workspace.write({ "src/shelf.rs": "" });
    expect(brief(await client.pushed(file, hasAny))).toEqual(unresolvedJar);
    workspace.write({ "src/shelf.rs": "pub struct Jar;" });
    await client.pushed(file, isEmpty);
  });
});

describe("ranges", () => {
  const line = "\t/* é🦀 */ use crate::gone::X;";
  const columns = { "utf-8": 25, "utf-16": 22, "utf-32": 21 };

  test.each(["utf-8", "utf-16", "utf-32"] as const)("are right in %s, whatever the file's form", async (encoding) => {
    const workspace = Workspace.crate({ "src/lib.rs": `\ufeff${line}\r\n` });
    const capabilities = { textDocument: { diagnostic: {} }, general: { positionEncodings: [encoding] } };
    const client = await workspace.serve({ capabilities });
    expect(client.initializeResult.capabilities.positionEncoding).toBe(encoding);
    const file = workspace.path("src/lib.rs");
    const at = (row: number, shift = 0) => [
      `E0432 ${row}:${columns[encoding] + shift}-${row}:${columns[encoding] + shift + 4}`,
    ];

    expect(brief(await client.diagnostics(file))).toEqual(at(0));
    client.open(file, `\ufeff${line}`);
    expect(brief(await client.diagnostics(file))).toEqual(at(0, encoding === "utf-8" ? 3 : 1));
    client.change(file, `#!/usr/bin/env run\r\n\npub struct Cafe\u0301;\r\npub use Caf\u00e9 as C;\n${line}`);
    expect(brief(await client.diagnostics(file))).toEqual(at(4));
  });

  test("a UTF-16 module gets one message that names the encoding", async () => {
    const workspace = Workspace.crate({ ...twoFiles, "src/shelf.rs": Buffer.from("\ufeffpub struct Jar;", "utf16le") });
    const client = await workspace.serve();
    const found = await client.diagnostics(workspace.path("src/lib.rs"));
    expect(found.map(({ message }) => message)).toEqual([expect.stringContaining("UTF-16LE")]);

    client.open(workspace.path("src/shelf.rs"), "pub struct Jar;");
    expect(await client.diagnostics(workspace.path("src/lib.rs"))).toEqual([]);
    expect(client.all("window/showMessage")).toEqual([{ type: 2, message: expect.stringContaining("UTF-16LE") }]);
  });
});
