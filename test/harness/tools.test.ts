// The measuring tools run outside CI and are not type-checked, so a renamed export would break them unseen.
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { expect, test } from "vitest";

const scripts: string[] = Object.values(JSON.parse(readFileSync("package.json", "utf8")).scripts);
const tools = scripts.flatMap((script) => /scripts\/run\.js (\S+)/.exec(script)?.[1] ?? []);

test.each(tools)("every import of %s is there", async (tool) => {
  const options = { bundle: true, format: "esm", platform: "node", packages: "external", write: false } as const;
  const { warnings, outputFiles } = await build({ entryPoints: [tool], ...options });
  expect(warnings).toEqual([]);
  expect(outputFiles).toHaveLength(1);
});
