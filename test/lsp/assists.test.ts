// Quick fixes, completion and signature help through the real server, for plain editors and for rich ones.

import { describe, expect, test } from "vitest";
import type {
  ClientCapabilities,
  CodeAction,
  CompletionItem,
  CompletionList,
  SignatureHelp,
  TextEdit,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type LspClient, positionIn, uriOf } from "../harness/lsp-client.ts";
import { hasStdSource } from "../harness/machine.ts";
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
  test.runIf(hasStdSource)(
    "come with their edits to a client that declares nothing and sends no diagnostics",
    async () => {
      const text = "// 🦀\r\nmod shelf;\r\npub fn f(_: Jar) {}\r\n";
      const workspace = Workspace.crate({ "src/lib.rs": text, "src/shelf.rs": "pub struct Jar;\n" });
      const client = await workspace.serve({ capabilities: {} });
      const file = workspace.path("src/lib.rs");
      client.open(file);
      const [action] = await actionsAt(client, file, text, "Jar");
      expect(action).toMatchObject({ title: "Import `crate::shelf::Jar`", kind: "quickfix", isPreferred: true });
      expect(action.diagnostics).toMatchObject([{ code: "E0425" }]);
      expect(apply(text, action.edit?.changes?.[uriOf(file)] ?? [])).toBe(`use crate::shelf::Jar;\r\n\r\n${text}`);
    },
  );

  test("create a module's file", async () => {
    const workspace = Workspace.crate({ "src/lib.rs": "mod shelf;\n" });
    const client = await workspace.serve();
    const [action] = await actionsAt(client, workspace.path("src/lib.rs"), "mod shelf;\n", "shelf");
    expect(action.edit?.documentChanges).toMatchObject([
      { kind: "create", uri: uriOf(workspace.path("src/shelf.rs")) },
    ]);
  });
});

describe("completion", () => {
  const shelf = "/// Takes the lid off.\npub fn open_jar(turns: u8) {}\n";
  const text = "mod shelf;\npub fn f() { /* 🦀 */ open_j }\n";

  async function complete(capabilities: ClientCapabilities) {
    const workspace = Workspace.crate({ "src/lib.rs": text, "src/shelf.rs": shelf });
    const client = await workspace.serve({ capabilities });
    const file = workspace.path("src/lib.rs");
    client.open(file);
    const { items } = await client.requestAt<CompletionList>("textDocument/completion", file, positionIn(text, " }"));
    const [item] = items;
    return { client, item, result: apply(text, [item.textEdit as TextEdit, ...(item.additionalTextEdits ?? [])]) };
  }

  test("gives plain text and the import to a client that declares nothing", async () => {
    const { item, result } = await complete({});
    expect(item).toMatchObject({ label: "open_jar", detail: "(use crate::shelf::open_jar) fn open_jar(turns: u8)" });
    expect(item.insertTextFormat).toBeUndefined();
    expect(result).toBe(`use crate::shelf::open_jar;\n\n${text.replace("open_j", "open_jar")}`);
  });

  test("gives a snippet, and the docs on request", async () => {
    const completionItem = { snippetSupport: true, documentationFormat: ["markdown" as const] };
    const { client, item, result } = await complete({ textDocument: { completion: { completionItem } } });
    expect(result).toContain("open_jar($0)");
    const resolved = await client.request<CompletionItem>("completionItem/resolve", item);
    expect(resolved.documentation).toEqual({ kind: "markdown", value: "Takes the lid off." });
    expect(await client.request("completionItem/resolve", { label: "x", data: { id: "gone>x" } })).toMatchObject({
      label: "x",
    });
  });
});

test("signature help names the parameter at the cursor", async () => {
  const text = "fn pour(from: u8, into: u8) {}\npub fn f() { pour(1, ) }\n";
  const workspace = Workspace.crate({ "src/lib.rs": text });
  const client = await workspace.serve({ capabilities: {} });
  const help = await client.requestAt<SignatureHelp>(
    "textDocument/signatureHelp",
    workspace.path("src/lib.rs"),
    positionIn(text, ") }"),
  );
  expect(help).toEqual({
    signatures: [{ label: "fn pour(from: u8, into: u8)", parameters: [{ label: "from: u8" }, { label: "into: u8" }] }],
    activeSignature: 0,
    activeParameter: 1,
  });
});
