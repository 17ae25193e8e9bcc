// `npm run storm -- [REQUESTS] [SEED]`: a long run of the request storm.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { STORMED_PROJECT, storm } from "./storm.ts";

const [requests = 10_000, seed = 1] = process.argv.slice(2).map(Number);
const folder = mkdtempSync(join(tmpdir(), "ferrule-storm-"));
try {
  const root = join(folder, "project");
  cpSync(STORMED_PROJECT, root, { recursive: true, filter: (path) => !path.endsWith("target") });
  const env = { FERRULE_CACHE_DIR: join(folder, "cache") };
  const { answered, faults } = await storm({ roots: [root], env }, requests, seed);
  for (const [method, count] of answered) console.log(`${String(count).padStart(6)} results for ${method}`);
  for (const fault of faults.slice(0, 10)) console.log(`\n${fault}`);
  console.log(`${requests} requests, seed ${seed}: ${faults.length} faults`);
  process.exitCode = faults.length === 0 ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
