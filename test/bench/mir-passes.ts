// How the time of each MIR pass grows with the length of one block.
import { explainCopies } from "../../server/src/mir/explain.ts";
import { PASS_NAMES } from "../../server/src/mir/options.ts";
import { bodiesOf, parseMir } from "../../server/src/mir/parse/file.ts";
import { runPasses } from "../../server/src/mir/passes/run.ts";
import { printBody } from "../../server/src/mir/print.ts";
import { validate } from "../../server/src/mir/validate/validate.ts";
import { oneLongBlock } from "../mir/long-bodies.ts";
import { format, median, printTable, ratioCells } from "./figures.ts";
import type { Bench } from "./servers.ts";

const SIZES = [45_000, 450_000];
/** Ten times the statements, and room for the caches and the collector to fall behind. Quadratic growth gives 100. */
const GROWTH_LIMIT = 20;

export async function measureMirPasses({ rounds }: Bench): Promise<void> {
  const [small, large] = SIZES.map((size) => timeSteps(oneLongBlock(size), rounds));
  const rows = small.map(([name, time], step) => [
    name,
    format(time),
    format(large[step][1]),
    ...ratioCells(large[step][1] / time, GROWTH_LIMIT),
  ]);
  printTable(["One block (CPU ms)", ...SIZES.map((size) => `${size} statements`), "Growth", "At most"], rows);
}

function timeSteps(text: string, rounds: number): (readonly [string, number])[] {
  const [body] = bodiesOf(parseMir(text));
  const steps: (readonly [string, () => unknown])[] = [
    ["Parse", () => parseMir(text)],
    ...PASS_NAMES.map((pass) => [pass, () => runPasses(body, [pass])] as const),
    ["Validate", () => validate(body)],
    ["Explain", () => explainCopies(body)],
    ["Print", () => printBody(body)],
  ];
  return steps.map(([name, step]) => [name, median(Array.from({ length: rounds }, () => cpuTime(step)))]);
}

function cpuTime(step: () => unknown): number {
  const start = process.cpuUsage();
  step();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}
