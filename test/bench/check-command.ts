// Runs `ferrule check` over a whole workload, on an empty cache.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { ferruleCommand } from "../harness/lsp-client.ts";
import { MemoryWatch } from "./memory.ts";
import { type Bench, emptyCache, ferrule } from "./servers.ts";
import type { Workload } from "./workloads.ts";

export async function checkWholly(bench: Bench, workload: Workload): Promise<{ time: number; memory: number }> {
  emptyCache(bench);
  const [program, script] = ferruleCommand;
  const features = workload.features.flatMap((feature) => ["--features", feature]);
  const start = performance.now();
  const child = spawn(program, [script, "check", workload.root, ...features, "--message-format=short"], {
    env: ferrule(bench, workload).env,
    stdio: ["ignore", "inherit", "inherit"],
  });
  const memory = new MemoryWatch(child.pid);
  const [status] = await once(child, "close");
  const figures = { time: performance.now() - start, memory: memory.stop() };
  if (status !== 0) throw new Error(`ferrule check finds errors in ${workload.root}, which has none`);
  return figures;
}
