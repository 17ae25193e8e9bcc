// Analysis that is interrupted, runs out of memory or meets a limit.
import { expect, test } from "vitest";
import { CancellationTokenSource, ErrorCodes, LSPErrorCodes } from "vscode-languageserver";
import { uriOf } from "../harness/lsp-client.ts";
import { brief, Workspace, waitingBuildScript } from "./workspace.ts";

const broken = "use crate::gone::X;\n";
const unresolved = ["E0432 0:11-0:15"];
const smallHeap = { FERRULE_MEMORY_LIMIT_MB: "48" };

function manyItems(count: number): string {
  return Array.from({ length: count }, (_, index) => `pub struct S${index};\n`).join("");
}

test("a request with a position gets ContentModified if its own document changes, and not if another does", async () => {
  const workspace = Workspace.crate({ "src/lib.rs": "mod a;\n", "src/a.rs": "", "build.rs": waitingBuildScript });
  const client = await workspace.serve();
  const start = { line: 0, character: 0 };
  const [edited, other] = ["src/lib.rs", "src/a.rs"].map((name) => {
    client.open(workspace.path(name));
    const params = {
      textDocument: { uri: uriOf(workspace.path(name)) },
      range: { start, end: start },
      context: { diagnostics: [] },
    };
    return client.request("textDocument/codeAction", params).catch((error) => error.code);
  });
  client.change(workspace.path("src/lib.rs"), "\nmod a;\n");
  await expect(client.request("no/suchMethod")).rejects.toThrow();
  workspace.write({ go: "" });
  expect([await edited, await other]).toEqual([LSPErrorCodes.ContentModified, []]);
});

test("long analysis gives way to a cancellation and to an edit", async () => {
  const workspace = Workspace.crate({ "src/lib.rs": "" });
  const client = await workspace.serve();
  const file = workspace.path("src/lib.rs");
  await client.status();
  client.open(file, manyItems(100_000));
  const source = new CancellationTokenSource();
  const cancelled = client.request("textDocument/diagnostic", { textDocument: { uri: uriOf(file) } }, source.token);
  const pull = client.diagnostics(file);
  source.cancel();
  await expect(cancelled).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
  client.change(file, broken);
  expect(brief(await pull)).toEqual(unresolved);
});

test("a worker that runs out of memory costs one request, and the buffers and settings are kept", async () => {
  const workspace = Workspace.crate({ "src/lib.rs": "" });
  const client = await workspace.serve({ env: smallHeap });
  const [file, huge] = [workspace.path("src/lib.rs"), "untitled:huge"];
  client.notify("workspace/didChangeConfiguration", { settings: { cfg: { setTest: false } } });
  client.open(file, "#[cfg(test)] use crate::other::Y;\n");
  client.change(file, broken, { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } });
  client.open(huge, manyItems(400_000));

  const [fatal, next] = [client.diagnostics(huge), client.diagnostics(file)];
  await expect(fatal).rejects.toMatchObject({
    code: ErrorCodes.InternalError,
    message: expect.stringContaining("out of memory"),
  });
  expect(brief(await next)).toEqual(unresolved);
  expect(client.all("window/showMessage")).toEqual([{ type: 2, message: expect.stringContaining("restarted") }]);
});

test("pushing is not tried again on the text that killed a worker, and resumes at the next edit", async () => {
  const workspace = Workspace.crate({ "src/lib.rs": "" });
  const client = await workspace.serve({
    env: smallHeap,
    capabilities: { experimental: { serverStatusNotification: true } },
  });
  const file = workspace.path("src/lib.rs");
  client.open(file, manyItems(400_000));
  await client.until(() => client.all("window/showMessage").at(0));
  expect((await client.status()).health).not.toBe("error");
  client.change(file, broken);
  expect(brief(await client.pushed(file))).toEqual(unresolved);
  expect(client.all("window/logMessage")).toHaveLength(1);
});

test.each([
  ["100,000 open brackets", `fn f() { ${"(".repeat(100_000)}`],
  ["a macro that doubles its input", "macro_rules! m { ($($t:tt)*) => { m!($($t)* $($t)*); } }\nm!(x);\n"],
])("%s get a diagnostic, and the next edit is answered as usual", async (_name, text) => {
  const workspace = Workspace.crate({ "src/lib.rs": "" });
  const client = await workspace.serve({ env: { FERRULE_MEMORY_LIMIT_MB: "1500" } });
  const file = workspace.path("src/lib.rs");
  client.open(file, text);
  const errors = (await client.diagnostics(file)).filter(({ severity }) => severity === 1);
  expect(errors.length).toBeGreaterThan(0);
  expect(errors.length).toBeLessThan(100);
  client.change(file, broken);
  expect(brief(await client.diagnostics(file))).toEqual(unresolved);
});
