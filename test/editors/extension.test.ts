// The parts of the VS Code extension that need no editor.
import { readFileSync } from "node:fs";
import { get } from "node:http";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { PageServer } from "../../client/vscode/src/page-server.ts";
import { defaultSettings } from "../../server/src/model/settings.ts";
import { Workspace } from "../lsp/workspace.ts";

const manifest = JSON.parse(readFileSync("client/vscode/package.json", "utf8"));

function flatten(value: unknown, name: string): [string, unknown][] {
  const isGroup = typeof value === "object" && value !== null && Object.keys(value).length > 0;
  return isGroup ? Object.entries(value).flatMap(([key, inner]) => flatten(inner, `${name}.${key}`)) : [[name, value]];
}

test("every setting of the server's is offered with its default, described, and in the manual", () => {
  // Trust comes from the editor.
  const { trusted: _, ...settings } = defaultSettings;
  const manual = readFileSync("docs/settings.md", "utf8");
  for (const [name, value] of flatten(settings, "ferrule")) {
    const offered = manifest.contributes.configuration.properties[name];
    expect(offered, name).toMatchObject({ default: value, markdownDescription: expect.any(String) });
    expect(manual).toContain(`\`${name.replace("ferrule.", "")}\``);
  }
});

test("the extension has the server's version", () => {
  expect(manifest.version).toBe(JSON.parse(readFileSync("package.json", "utf8")).version);
});

test("the page server gives rustdoc's files, with the anchor kept, and nothing beside them", async () => {
  const workspace = new Workspace({
    "doc/static.files/a.css": "css",
    "doc/k/é 1.html": "page",
    "secret.txt": "secret",
  });
  const server = new PageServer();
  onTestFinished(() => server.close());
  const url = new URL(await server.publish(`${pathToFileURL(workspace.path("doc/k/é 1.html"))}#method.f`));
  expect(url.hash).toBe("#method.f");
  expect(await (await fetch(url)).text()).toBe("page");
  expect((await fetch(new URL("../static.files/a.css?v=1", url))).headers.get("content-type")).toBe("text/css");

  const [, secret] = url.pathname.split("/");
  for (const path of [
    `/${secret}/../secret.txt`,
    `/${secret}/..%2Fsecret.txt`,
    "/other/static.files/a.css",
    `/${secret}/%`,
  ]) {
    const status = await new Promise((resolve) =>
      get({ host: url.hostname, port: url.port, path }, (response) => resolve(response.resume().statusCode)),
    );
    expect(status, path).toBe(404);
  }
});
