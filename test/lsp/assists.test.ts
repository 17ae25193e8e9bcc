// Quick fixes, completion and signature help through the real server, for plain editors and for rich ones.
import { describe, expect, test } from "vitest";
import type { CodeAction, TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type LspClient, positionIn, uriOf } from "../harness/lsp-client.ts";
import { Workspace } from "./workspace.ts";

function apply(text: string, edits: readonly TextEdit[]): string {
  return TextDocument.applyEdits(TextDocument.create("", "rust", 0, text), [...edits]);
}

function actionsAt(client: LspClient, file: string, text: string, place: string): Promise<CodeAction[]> {
  const position = positionIn(text, place);
  const params = { textDocument: { uri: uriOf(file) }, range: { start: position, end: position } };
  return client.request("textDocument/codeAction", { ...params, context: { diagnostics: [] } });
}

describe("quick fixes", () => {
  test("come with their edits to a client that declares nothing and sends no diagnostics", async () => {
    const text = "// 🦀\r\nmod shelf;\r\npub fn f(_: Jar) {}\r\n";
    const workspace = Workspace.crate({ "src/lib.rs": text, "src/shelf.rs": "pub struct Jar;\n" });
    const client = await workspace.serve({ capabilities: {} });
    const file = workspace.path("src/lib.rs");
    client.open(file);
    const [action] = await actionsAt(client, file, text, "Jar");
    expect(action).toMatchObject({ title: "Import `crate::shelf::Jar`", kind: "quickfix", isPreferred: true });
    expect(action.diagnostics).toMatchObject([{ code: "E0425" }]);
    expect(apply(text, action.edit?.changes?.[uriOf(file)] ?? [])).toBe(`use crate::shelf::Jar;\r\n\r\n${text}`);
  });

  test("create a module's file", async () => {
    const workspace = Workspace.crate({ "src/lib.rs": "mod shelf;\n" });
    const client = await workspace.serve();
    const [action] = await actionsAt(client, workspace.path("src/lib.rs"), "mod shelf;\n", "shelf");
    expect(action.edit?.documentChanges).toMatchObject([
      { kind: "create", uri: uriOf(workspace.path("src/shelf.rs")) },
    ]);
  });
});
