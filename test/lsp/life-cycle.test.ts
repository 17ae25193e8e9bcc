// Starting, stopping, protocol errors, and the death of the editor.
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { describe, expect, onTestFinished, test } from "vitest";
import { CancellationTokenSource, ErrorCodes, LSPErrorCodes } from "vscode-languageserver";
import { ferruleCommand, type LspClient, uriOf } from "../harness/lsp-client.ts";
import { patience, Workspace, waitingBuildScript } from "./workspace.ts";

const library = { "src/lib.rs": "pub fn f() {}\n" };

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A container may have no process that reaps orphans.
    return !(existsSync("/proc") && / Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8")));
  } catch {
    return false;
  }
}

test("announces itself, and exits with 0 after `shutdown`", async () => {
  const client = await Workspace.crate(library).serve({
    command: [...ferruleCommand, "--stdio", `--clientProcessId=${process.pid}`],
  });
  expect(client.initializeResult).toMatchObject({
    serverInfo: { name: "ferrule", version: JSON.parse(readFileSync("package.json", "utf8")).version },
    capabilities: { positionEncoding: "utf-16", textDocumentSync: { change: 2 }, diagnosticProvider: {} },
  });
  expect(await client.request("shutdown")).toBeNull();
  await expect(client.request("rust-analyzer/reloadWorkspace")).rejects.toMatchObject({
    code: ErrorCodes.InvalidRequest,
  });
  client.notify("exit");
  expect(await client.exited).toBe(0);
  expect(client.stderr).toBe("");
});

test("exits with 1 without `shutdown`", async () => {
  const client = await Workspace.crate(library).serve();
  client.notify("exit");
  expect(await client.exited).toBe(1);
});

test("requests out of order, unknown or malformed get protocol errors, and the next one is answered", async () => {
  const workspace = Workspace.crate(library);
  const client = workspace.spawn();
  const codeOf = (method: string, params?: object) => client.request(method, params).catch((error) => error.code);
  expect(await codeOf("textDocument/diagnostic", {})).toBe(ErrorCodes.ServerNotInitialized);
  await client.initialize();
  expect(await codeOf("initialize", { capabilities: {} })).toBe(ErrorCodes.InvalidRequest);
  expect(await codeOf("no/suchMethod", {})).toBe(ErrorCodes.MethodNotFound);
  for (const params of [undefined, {}, { textDocument: { uri: 7 } }, { textDocument: { uri: "no scheme" } }]) {
    expect(await codeOf("textDocument/diagnostic", params)).toBe(ErrorCodes.InvalidParams);
  }

  const file = workspace.path("src/lib.rs");
  client.open(file);
  client.notify("textDocument/didChange", { textDocument: { uri: uriOf(file) }, contentChanges: [{ text: "(" }, {}] });
  client.notify("textDocument/didOpen", {});
  client.notify("workspace/didChangeWatchedFiles", { changes: 1 });
  client.notify("no/suchNotification");
  expect(await client.diagnostics(file)).toEqual([]);
  expect(await client.diagnostics(workspace.path("src/missing.rs"))).toEqual([]);
});

test("text that is no JSON, or no message, gets an error", async () => {
  const client = await Workspace.crate(library).serve();
  let output = "";
  client.process.stdout.on("data", (data) => (output += data));
  for (const body of ["{oops", "null", '{"jsonrpc":"2.0","id":"x"}']) {
    client.process.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  }
  await client.request("rust-analyzer/reloadWorkspace");
  const errors = [...output.matchAll(/"id":([^,]+),"error":\{"code":(-\d+)/g)].map(([, id, code]) => `${id} ${code}`);
  expect(errors).toEqual(["null -32700", "null -32600", '"x" -32600']);
});

describe("while a build script holds up the loading", () => {
  async function start(processId?: number) {
    const workspace = Workspace.crate({ ...library, "build.rs": waitingBuildScript });
    const client = await workspace.serve({ processId });
    await expect.poll(() => existsSync(workspace.path("started")), patience).toBe(true);
    return { workspace, client, script: Number(readFileSync(workspace.path("started"), "utf8")) };
  }

  test("progress shows, a request can be cancelled, and a pull waits and answers for the last text", async () => {
    const { workspace, client } = await start();
    const file = workspace.path("src/lib.rs");
    client.open(file);
    const pull = client.diagnostics(file);
    const source = new CancellationTokenSource();
    const cancelled = client.request("ferrule/inactiveRanges", { textDocument: { uri: uriOf(file) } }, source.token);
    source.cancel();
    await expect(cancelled).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
    expect(await client.status(() => true)).toMatchObject({ quiescent: false });

    client.change(file, "pub fn f( {}\n");
    await expect(client.request("no/suchMethod")).rejects.toThrow();
    workspace.write({ go: "" });
    expect(await pull).not.toEqual([]);
    await client.status();
    const kinds = () =>
      client
        .all<{ value: { kind: string } }>("$/progress")
        .map(({ value }) => value.kind)
        .join(" ");
    await expect.poll(kinds, patience).toMatch(/^begin (report )+end/);
  });

  const deaths: Record<string, (client: LspClient) => unknown> = {
    "the editor closes the pipe": (client) => client.process.stdin.end(),
    "the server is terminated": (client) => client.process.kill("SIGTERM"),
    "the editor shuts the server down": (client) => client.stop(),
  };
  test.each(Object.keys(deaths))("the children end when %s", async (name) => {
    const { client, script } = await start();
    await deaths[name](client);
    await client.exited;
    await expect.poll(() => isRunning(script), patience).toBe(false);
  });

  test("the server and its children end when the editor's process does", async () => {
    const editor = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
    onTestFinished(() => void editor.kill());
    const { client, script } = await start(editor.pid);
    editor.kill("SIGKILL");
    expect(await client.exited).toBe(1);
    await expect.poll(() => isRunning(script), patience).toBe(false);
  });
});
