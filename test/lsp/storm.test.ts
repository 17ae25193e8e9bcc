// The request storm: a short run among the tests, and a long one under `npm run storm`.
import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { routes } from "../../server/src/lsp/routes.ts";
import { STORMED_PROJECT, storm } from "./storm.ts";
import { cacheEnvironment, Workspace } from "./workspace.ts";

const isLong = process.env.MODE === "long";
const requests = isLong ? 10_000 : 8 * routes.length;
const seed = Number(process.env.STORM_SEED ?? 1);
const timeout = isLong ? 3_600_000 : 600_000;

test(`${requests} random requests among edits and cancellations all get fair answers`, { timeout }, async () => {
  const { root } = new Workspace({});
  cpSync(STORMED_PROJECT, root, { recursive: true, filter: (path) => !path.endsWith("target") });
  const { answered, faults } = await storm({ roots: [root], env: cacheEnvironment }, requests, seed);
  if (isLong) console.table(Object.fromEntries(answered));
  expect(faults).toEqual([]);
  expect([...answered.values()].filter((count) => count > 0).length).toBeGreaterThan(routes.length / 2);
});
