// Clients that declare little, answer late or refuse what they offered.

import { expect, test } from "vitest";
import { ErrorCodes, ResponseError } from "vscode-languageserver";
import { hasStdSource } from "../harness/machine.ts";
import { brief, manifest, Workspace } from "./workspace.ts";

const broken = "use crate::gone::X;\n";
const unresolved = ["E0432 0:11-0:15"];
const hasAny = (list: readonly unknown[]) => list.length > 0;

test("capabilities and options may be null", async () => {
  const workspace = Workspace.crate({ "src/lib.rs": broken });
  const client = workspace.spawn();
  const capabilities = {
    textDocument: null,
    workspace: null,
    general: { positionEncodings: null },
    experimental: null,
  };
  await client.request("initialize", {
    rootPath: workspace.root,
    workspaceFolders: null,
    initializationOptions: null,
    capabilities,
  });
  client.open(workspace.path("src/lib.rs"));
  expect(brief(await client.pushed(workspace.path("src/lib.rs")))).toEqual(unresolved);
});

test("settings that come after loading has gone on without them take effect", async () => {
  const workspace = new Workspace({
    "Cargo.toml": manifest("demo", "[features]\nx = []\n"),
    "src/lib.rs": `#[cfg(feature = "x")] ${broken}`,
  });
  const client = workspace.spawn({ capabilities: { workspace: { configuration: true } } });
  const file = workspace.path("src/lib.rs");
  client.answer = () => client.pushed(file).then(() => [{ cargo: { features: "all" } }]);
  await client.initialize();
  client.open(file);
  expect(await client.pushed(file, hasAny)).toHaveLength(1);
});

test("a response without its null result gets no error in return", async () => {
  const workspace = Workspace.crate({ "src/lib.rs": broken });
  const client = workspace.spawn({ capabilities: { workspace: { configuration: true } } });
  let output = "";
  client.process.stdout.on("data", (data) => (output += data));
  client.answer = () => new Promise(() => {});
  await client.initialize();
  const id = await client.until(() => /"id":(\d+),"method":"workspace\/configuration"/.exec(output)?.[1]);
  const body = `{"jsonrpc":"2.0","id":${id}}`;
  client.process.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  expect(brief(await client.diagnostics(workspace.path("src/lib.rs")))).toEqual(unresolved);
  expect(output).not.toContain('"error"');
});

test("the server watches the files if the client refuses to", async () => {
  const workspace = Workspace.crate({
    "src/lib.rs": "mod shelf;\npub use shelf::Jar;\n",
    "src/shelf.rs": "pub struct Jar;",
  });
  const client = workspace.spawn({
    capabilities: { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } },
  });
  client.answer = () => new ResponseError(ErrorCodes.MethodNotFound, "no registrations");
  await client.initialize();
  const file = workspace.path("src/lib.rs");
  client.open(file);
  expect(await client.pushed(file)).toEqual([]);
  workspace.write({ "src/shelf.rs": "" });
  expect(brief(await client.pushed(file, hasAny))).toEqual(["E0432 1:8-1:18"]);
});

test.runIf(hasStdSource)(
  "changes on disk that nobody reports are in the next pull, also for a file that is not open",
  async () => {
    const workspace = Workspace.crate({ "src/lib.rs": "", "dep/Cargo.toml": manifest("dep"), "dep/src/lib.rs": "" });
    const client = await workspace.serve();
    const file = workspace.path("src/lib.rs");
    expect(await client.diagnostics(file)).toEqual([]);
    workspace.write({ "src/lib.rs": "pub use dep as other;\n" });
    expect(await client.diagnostics(file)).toHaveLength(1);
    workspace.write({ "Cargo.toml": manifest("demo", '[dependencies]\ndep = { path = "dep" }\n') });
    expect(await client.diagnostics(file)).toEqual([]);
  },
);
