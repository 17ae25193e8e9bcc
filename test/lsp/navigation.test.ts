// The navigation requests, through the real server.
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import type { ClientCapabilities } from "vscode-languageserver";
import { positionOf } from "../docs/position.ts";
import { Workspace } from "./workspace.ts";

const library = `pub mod shelf;
macro_rules! jar { () => { shelf::Jar }; }
pub fn take(local: u8) -> shelf::Jar { jar!() }
#[cfg(test)]
mod tests { pub struct OnlyInTests(crate::shelf::Jar); }
`;
const files = { "src/lib.rs": library, "src/shelf.rs": "/// A jar.\npub struct Jar;\n" };
const range = (line: number, start: number, end: number) => ({
  start: { line, character: start },
  end: { line, character: end },
});

test("a plain client gets locations, one URL and Markdown", async () => {
  const workspace = Workspace.crate(files);
  const client = await workspace.serve({ capabilities: {} });
  const uri = (name: string) => pathToFileURL(workspace.path(name)).href;
  const ask = (method: string, place: string) =>
    client.requestAt(method, workspace.path("src/lib.rs"), positionOf(library, place));
  const page = "https://docs.rs/demo/0.1.0/demo/shelf/struct.Jar.html";

  expect(client.initializeResult.capabilities).toMatchObject({
    definitionProvider: true,
    declarationProvider: true,
    hoverProvider: true,
    experimental: { externalDocs: true, parentModule: true, openCargoToml: true },
  });
  expect(await ask("textDocument/definition", "-> shelf::^Jar")).toEqual([
    { uri: uri("src/shelf.rs"), range: range(1, 11, 14) },
  ]);
  expect(await ask("textDocument/declaration", "-> ^shelf")).toEqual([
    { uri: uri("src/lib.rs"), range: range(0, 8, 13) },
  ]);
  expect(await ask("textDocument/hover", "-> shelf::^Jar")).toEqual({
    range: range(2, 33, 36),
    contents: { kind: "markdown", value: expect.stringMatching(/pub struct Jar\n.*A jar\.$/s) },
  });
  expect(await ask("experimental/externalDocs", "-> shelf::^Jar")).toBe(page);
  expect(await ask("experimental/externalDocs", "crate::shelf::^Jar")).toBe(page);
  expect(await ask("experimental/externalDocs", "^OnlyInTests")).toBeNull();
  expect(await ask("experimental/externalDocs", "^local")).toBeNull();
  expect(await ask("rust-analyzer/expandMacro", "^jar!()")).toEqual({ name: "jar", expansion: "shelf::Jar" });
  expect(await ask("rust-analyzer/expandMacro", "^take")).toBeNull();

  const textDocument = { uri: uri("src/shelf.rs") };
  expect(
    await client.request("experimental/parentModule", { textDocument, position: { line: 1, character: 0 } }),
  ).toEqual([{ uri: uri("src/lib.rs"), range: range(0, 8, 13) }]);
  expect(await client.request("experimental/openCargoToml", { textDocument })).toEqual({
    uri: uri("Cargo.toml"),
    range: range(0, 0, 0),
  });
});

test("a client that asks gets links, both URLs and plain text", async () => {
  const workspace = Workspace.crate(files);
  const capabilities: ClientCapabilities = {
    textDocument: { definition: { linkSupport: true }, hover: { contentFormat: ["plaintext"] } },
    experimental: { localDocs: true },
  };
  const client = await workspace.serve({ capabilities, env: { CARGO_TARGET_DIR: workspace.path("out") } });
  const ask = (method: string, place = "-> shelf::^Jar") =>
    client.requestAt(method, workspace.path("src/lib.rs"), positionOf(library, place));

  expect(await ask("textDocument/definition")).toMatchObject([
    { originSelectionRange: range(2, 33, 36), targetSelectionRange: range(1, 11, 14) },
  ]);
  expect(await ask("textDocument/hover")).toMatchObject({
    contents: { kind: "plaintext", value: "demo::shelf\n\npub struct Jar\n\nA jar." },
  });
  expect(await ask("experimental/externalDocs")).toEqual({
    web: "https://docs.rs/demo/0.1.0/demo/shelf/struct.Jar.html",
    local: pathToFileURL(workspace.path("out/doc/demo/shelf/struct.Jar.html")).href,
  });
  expect(await ask("experimental/externalDocs", "^local")).toEqual({});
});
