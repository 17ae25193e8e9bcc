// The benchmark: `npm run bench -- [PART...]`. docs/benchmarks.md gives the method.
import { cpus } from "node:os";
import { resolve } from "node:path";
import { Argument, Command } from "commander";
import { print } from "../harness/print.ts";
import { requireReferenceToolchain } from "../harness/reference-toolchain.ts";
import { compareServers } from "./compare.ts";
import { compareEncodings } from "./encoding.ts";
import { measureMirPasses } from "./mir-passes.ts";
import { measureScaling } from "./scaling.ts";
import type { Bench } from "./servers.ts";
import { measureSoak } from "./soak.ts";
import { applicationWorkload, tokioWorkload } from "./workloads.ts";

const parts: Record<string, (bench: Bench) => Promise<void>> = {
  tokio: (bench) => compareServers(bench, tokioWorkload(bench)),
  application: (bench) => compareServers(bench, applicationWorkload(bench)),
  mir: measureMirPasses,
  scaling: measureScaling,
  soak: (bench) => measureSoak(bench, tokioWorkload(bench)),
  encoding: (bench) => compareEncodings(bench, tokioWorkload(bench)),
};

await new Command("npm run bench --")
  .addArgument(new Argument("[parts...]", "all of them by default").choices(Object.keys(parts)))
  .option("--rounds <number>", "how many times each server is started", Number, 3)
  .option("--no-peer", "leave rust-analyzer out")
  .action(async (names: string[], { rounds, peer }: { rounds: number; peer: boolean }) => {
    const toolchain = requireReferenceToolchain();
    const directory = resolve(process.env.FERRULE_BENCH_DIR ?? ".tools/bench");
    print(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}, ${toolchain.version}`);
    for (const name of names.length > 0 ? names : Object.keys(parts)) {
      await parts[name]({ directory, toolchain, rounds, withPeer: peer });
    }
  })
  .parseAsync();
