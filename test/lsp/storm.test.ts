// A short run of the request storm. `npm run storm` makes a long one.
import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { routes } from "../../server/src/lsp/routes.ts";
import { STORMED_PROJECT, storm } from "./storm.ts";
import { cacheEnvironment, Workspace } from "./workspace.ts";

test("random requests, edits and cancellations all get fair answers", async () => {
  const { root } = new Workspace({});
  cpSync(STORMED_PROJECT, root, { recursive: true, filter: (path) => !path.endsWith("target") });
  const { answered, faults } = await storm({ roots: [root], env: cacheEnvironment }, 8 * routes.length, 1);
  expect(faults).toEqual([]);
  expect([...answered.values()].filter((count) => count > 0).length).toBeGreaterThan(routes.length / 2);
});
