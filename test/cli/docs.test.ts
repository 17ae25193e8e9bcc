// `ferrule docs`.
import { chmodSync, existsSync, readFileSync, rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { patience, Workspace } from "../lsp/workspace.ts";
import { ferrule } from "./run.ts";

const files = { "src/lib.rs": "/* 🦀 */ pub struct Jar;\nstruct Private;\n" };
const web = "https://docs.rs/demo/0.1.0/demo/struct.Jar.html";
const page = "target/doc/demo/struct.Jar.html";

test("prints both links, or says why there is none", () => {
  const workspace = Workspace.crate(files);
  const docs = (place: string) => ferrule(["docs", place], workspace.root);
  const local = pathToFileURL(workspace.path(page)).href;
  expect(docs("src/lib.rs:1:20")).toMatchObject({ status: 0, stdout: `web: ${web}\nlocal: ${local}\n` });
  expect(docs("src/lib.rs:2:8")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("no documentation page"),
  });
  for (const [place, cause] of [
    ["src/lib.rs:1", "FILE:LINE:COLUMN"],
    ["src/lib.rs:9:1", "no line 9"],
    ["src/lib.rs:1:99", "no column 99"],
    ["src/gone.rs:1:1", "does not exist"],
  ])
    expect(docs(place)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});

test.runIf(process.platform !== "win32")(
  "--open prefers a page that has been built, in a browser that outlives it",
  async () => {
    const browser =
      '#!/bin/sh\nwhile [ ! -e go ]; do sleep 0.05; done\nprintf %s "$1" > opening\nrm go\nmv opening opened\n';
    const workspace = Workspace.crate({ ...files, browser });
    chmodSync(workspace.path("browser"), 0o755);
    const open = (BROWSER: string) => ferrule(["docs", "src/lib.rs:1:20", "--open"], workspace.root, { BROWSER });
    const opened = async () => {
      rmSync(workspace.path("opened"), { force: true });
      const { status } = open(workspace.path("browser"));
      workspace.write({ go: "" });
      expect(status).toBe(0);
      await expect.poll(() => existsSync(workspace.path("opened")), patience).toBe(true);
      return readFileSync(workspace.path("opened"), "utf8");
    };
    expect(await opened()).toBe(web);
    workspace.write({ [page]: "" });
    expect(await opened()).toBe(pathToFileURL(workspace.path(page)).href);
    expect(open(workspace.path("missing"))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("set BROWSER"),
    });
  },
);
