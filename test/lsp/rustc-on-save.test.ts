// The check on save, its fixes, and formatting.
import { describe, expect, test } from "vitest";
import type { CodeAction, TextDocumentEdit, TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type LspClient, uriOf } from "../harness/lsp-client.ts";
import { brief, Workspace } from "./workspace.ts";

const mismatched = "pub fn f(x: u8) -> u32 { x }\n";

function apply(text: string, edits: readonly unknown[]): string {
  return TextDocument.applyEdits(TextDocument.create("", "rust", 0, text), edits as TextEdit[]);
}

async function saveAndCheck(client: LspClient, file: string): Promise<void> {
  await client.status();
  client.received.length = 0;
  client.save(file);
  await client.status();
}

describe("the check on save", () => {
  test("adds rustc's errors with their fixes, which move with edits and go when their text does", async () => {
    const workspace = Workspace.crate({ "src/lib.rs": mismatched });
    const client = await workspace.serve();
    const file = workspace.path("src/lib.rs");
    client.open(file);
    expect(await client.diagnostics(file)).toEqual([]);
    await saveAndCheck(client, file);
    expect(await client.diagnostics(file)).toMatchObject([{ code: "E0308", source: "rustc" }]);

    const moved = `// 🦀\n${mismatched}`;
    client.change(file, moved);
    const diagnostics = await client.diagnostics(file);
    expect(brief(diagnostics)).toEqual(["E0308 1:25-1:26"]);
    const params = { textDocument: { uri: uriOf(file) }, range: diagnostics[0].range, context: { diagnostics } };
    const [action] = await client.request<CodeAction[]>("textDocument/codeAction", params);
    const [change] = (action.edit?.documentChanges ?? []) as TextDocumentEdit[];
    expect(apply(moved, change.edits)).toContain("{ x.into() }");

    client.change(file, moved.replace("{ x }", "{ 1 }"));
    expect(await client.diagnostics(file)).toEqual([]);
  });

  test("shows no error twice, and does not bring back one that has been mended", async () => {
    const text = "pub use crate::shelf::Jar;\n";
    const workspace = Workspace.crate({ "src/lib.rs": text });
    const client = await workspace.serve();
    const file = workspace.path("src/lib.rs");
    client.open(file);
    await saveAndCheck(client, file);
    expect(await client.diagnostics(file)).toMatchObject([{ code: "E0432", source: "ferrule" }]);
    client.change(file, `${text}mod shelf { pub struct Jar; }\n`);
    expect(await client.diagnostics(file)).toEqual([]);
  });

  test("pushes what it finds in closed files, until they are opened and pulled", async () => {
    const workspace = Workspace.crate({ "src/lib.rs": "pub mod a;\n", "src/a.rs": mismatched });
    const client = await workspace.serve();
    const closed = workspace.path("src/a.rs");
    await saveAndCheck(client, workspace.path("src/lib.rs"));
    expect(brief(await client.pushed(closed))).toEqual(["E0308 0:25-0:26"]);
    client.open(closed);
    expect(brief(await client.diagnostics(closed))).toEqual(["E0308 0:25-0:26"]);
    expect(await client.pushed(closed)).toEqual([]);

    client.notify("workspace/didChangeConfiguration", { settings: { ferrule: { checkOnSave: false } } });
    expect(await client.diagnostics(closed)).toEqual([]);
  });

  test("says so when its command cannot run", async () => {
    const workspace = Workspace.crate({ "src/lib.rs": "" });
    const client = await workspace.serve({ settings: { check: { command: "no-such-command" } } });
    await saveAndCheck(client, workspace.path("src/lib.rs"));
    expect((await client.status()).message).toContain("`cargo no-such-command` could not run");
  });
});

test("formatting changes only the lines that need it, and leaves text that does not parse", async () => {
  const workspace = Workspace.crate({ "src/lib.rs": "", "rustfmt.toml": "tab_spaces = 2\n" });
  const client = await workspace.serve();
  const file = workspace.path("src/lib.rs");
  const params = { textDocument: { uri: uriOf(file) }, options: { tabSize: 4, insertSpaces: true } };
  const text = "// 🦀\r\nasync fn f(){g();}\r\n\r\nfn g() {}\r\n";
  client.open(file, text);
  const edits = await client.request<TextEdit[]>("textDocument/formatting", params);
  expect(edits.map(({ range }) => [range.start.line, range.end.line])).toEqual([[1, 2]]);
  expect(apply(text, edits)).toBe("// 🦀\r\nasync fn f() {\r\n  g();\r\n}\r\n\r\nfn g() {}\r\n");
  client.change(file, "fn (");
  expect(await client.request("textDocument/formatting", params)).toBeNull();
});
