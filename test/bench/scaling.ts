// How the figures grow from the generated workspace to one ten times its size.
import { checkWholly } from "./check-command.ts";
import { FIGURES, type Figure, type Figures, measureServers } from "./compare.ts";
import { format, median, printTable, ratioCells } from "./figures.ts";
import { generatedWorkload } from "./generated.ts";
import type { Bench } from "./servers.ts";
import type { Workload } from "./workloads.ts";

const SIZE_LIMIT = 12;
const LIMITS: Partial<Figures> = { cold: SIZE_LIMIT, coldMemory: SIZE_LIMIT, body: 2, import: 2 };

export async function measureScaling(bench: Bench): Promise<void> {
  const small = await measure(bench, generatedWorkload(bench, 1));
  const large = await measure(bench, generatedWorkload(bench, 10));
  const growth = (from: number, to: number, limit?: number) => [
    format(from),
    format(to),
    ...ratioCells(to / from, limit),
  ];
  const rows = (Object.keys(FIGURES) as Figure[]).map((figure) => [
    FIGURES[figure],
    ...growth(small.ours[figure], large.ours[figure], LIMITS[figure]),
    ...[small, large].map(({ theirs }) => (theirs ? format(theirs[figure]) : "")),
  ]);
  rows.push(["`ferrule check` of every file, empty cache (ms)", ...growth(small.time, large.time, SIZE_LIMIT), "", ""]);
  rows.push(["Its peak memory (MB)", ...growth(small.memory, large.memory, SIZE_LIMIT), "", ""]);
  printTable(["generated", "1x", "10x", "Growth", "At most", "rust-analyzer 1x", "rust-analyzer 10x"], rows);
}

async function measure(bench: Bench, workload: Workload) {
  const servers = await measureServers(bench, workload);
  const checks = [];
  for (let round = 0; round < bench.rounds; round++) checks.push(await checkWholly(bench, workload));
  return { ...servers, time: median(checks.map((it) => it.time)), memory: median(checks.map((it) => it.memory)) };
}
