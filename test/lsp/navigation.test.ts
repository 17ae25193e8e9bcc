// References, rename, symbols, hints and ranges through the real server.
import { expect, test } from "vitest";
import type * as lsp from "vscode-languageserver";
import { positionIn, pullingClient, uriOf } from "../harness/lsp-client.ts";
import { Workspace } from "./workspace.ts";

const library = `pub mod shelf;
use shelf::Jar;
pub fn fill(level: u8) -> Jar {
    let /* 🦀 */ jar = fill(1);
    jar
}
#[cfg(test)]
mod tests {
    fn check() { super::fill(2); }
}
`;

const files = {
  "src/lib.rs": library,
  "src/shelf.rs": "pub struct Jar;\nimpl Jar {}\n",
  "tests/outside.rs": "use demo::{fill, shelf};\n",
};

async function serve(capabilities: lsp.ClientCapabilities) {
  const workspace = Workspace.crate(files);
  const client = await workspace.serve({ capabilities });
  const file = workspace.path("src/lib.rs");
  client.open(file);
  const ask = <Result>(method: string, place: string, more?: object) =>
    client.requestAt<Result>(`textDocument/${method}`, file, positionIn(library, place), more);
  const places = (locations: readonly lsp.Location[]) =>
    locations.map(({ uri, range }) => `${uri.slice(uriOf(workspace.root).length)}:${range.start.line}`);
  return { workspace, client, ask, places };
}

test("a modern editor gets every answer", async () => {
  const textDocument = {
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    semanticTokens: { augmentsSyntaxTokens: true, requests: {}, tokenTypes: [], tokenModifiers: [], formats: [] },
  };
  const { workspace, client, ask, places } = await serve({ ...pullingClient, textDocument });
  const at = (line: number, character: number) => ({ line, character });
  const line = { start: at(3, 0), end: at(4, 0) };

  const uses = await ask<lsp.Location[]>("references", "fill", { context: { includeDeclaration: false } });
  expect(places(uses)).toEqual(["/src/lib.rs:3", "/src/lib.rs:8", "/tests/outside.rs:0"]);
  expect(await ask("documentHighlight", "jar")).toMatchObject([{ kind: 3, range: { start: at(3, 17) } }, { kind: 2 }]);
  expect(places(await ask("typeDefinition", "jar"))).toEqual(["/src/shelf.rs:0"]);
  expect(places(await ask("implementation", "Jar"))).toEqual(["/src/shelf.rs:1"]);
  expect(await ask("documentSymbol", "")).toMatchObject([
    {},
    { name: "fill", kind: 12 },
    { children: [{ name: "check" }] },
  ]);
  expect(await client.request("workspace/symbol", { query: "jar" })).toMatchObject([{ name: "Jar", kind: 23 }]);
  expect(await ask("foldingRange", "")).toMatchObject([{ startLine: 2, endLine: 5 }, { startLine: 7 }]);
  expect(await ask("selectionRange", "", { positions: [at(3, 23)] })).toMatchObject([
    { range: { end: at(3, 27) }, parent: { range: { end: at(3, 30) } } },
  ]);
  expect(await ask("inlayHint", "", { range: line })).toMatchObject([
    { label: ": Jar", kind: 1, position: at(3, 20) },
    { label: "level:", kind: 2 },
  ]);
  expect(await ask("semanticTokens/range", "", { range: line })).toEqual({ data: [3, 17, 3, 7, 1, 0, 6, 4, 10, 0] });
  expect((await ask<lsp.SemanticTokens>("semanticTokens/full", "")).data.slice(0, 5)).toEqual([0, 8, 5, 0, 1]);

  expect(await ask("prepareRename", "shelf")).toEqual({ start: at(0, 8), end: at(0, 13) });
  expect(await ask("rename", "shelf", { newName: "rack" })).toMatchObject({
    documentChanges: [
      { textDocument: { uri: uriOf(workspace.path("src/lib.rs")) }, edits: [{ newText: "rack" }, { newText: "rack" }] },
      { textDocument: { uri: uriOf(workspace.path("tests/outside.rs")), version: null } },
      { kind: "rename", oldUri: uriOf(workspace.path("src/shelf.rs")), newUri: uriOf(workspace.path("src/rack.rs")) },
    ],
  });
  await expect(ask("rename", "fill", { newName: "Jar" })).rejects.toMatchObject({ code: -32803, message: /taken/ });
});

test("an old editor gets the forms that it knows", async () => {
  const { ask } = await serve({ textDocument: { foldingRange: { lineFoldingOnly: true, rangeLimit: 1 } } });
  expect(await ask("documentSymbol", "")).toMatchObject([
    {},
    {},
    {},
    { name: "check", containerName: "tests", location: {} },
  ]);
  expect(await ask("foldingRange", "")).toEqual([{ startLine: 2, endLine: 5 }]);
  const { changes = {} } = await ask<lsp.WorkspaceEdit>("rename", "fill", { newName: "pour" });
  expect(Object.values(changes).map((edits) => edits.length)).toEqual([3, 1]);
  await expect(ask("rename", "shelf", { newName: "rack" })).rejects.toThrow(/this editor cannot/);
});

test("a change of settings turns hints off, and has the editor ask again", async () => {
  const { client, ask } = await serve({ workspace: { inlayHint: { refreshSupport: true } } });
  const range = { start: { line: 3, character: 0 }, end: { line: 4, character: 0 } };
  expect(await ask("inlayHint", "", { range })).toHaveLength(2);
  const before = client.all("workspace/inlayHint/refresh").length;
  client.notify("workspace/didChangeConfiguration", {
    settings: { ferrule: { "inlayHints.typeHints.enable": false } },
  });
  await client.until(() => client.all("workspace/inlayHint/refresh").length > before || undefined);
  expect(await ask("inlayHint", "", { range })).toMatchObject([{ label: "level:" }]);
});
