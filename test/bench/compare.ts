// Ferrule beside rust-analyzer on one workload: starts, edits and memory.
import { setTimeout as pause } from "node:timers/promises";
import type { ClientOptions } from "../harness/lsp-client.ts";
import { Editor } from "./editor.ts";
import { format, median, printTable, ratioCells } from "./figures.ts";
import type { Place } from "./mistakes.ts";
import { type Bench, emptyCache, ferrule, rustAnalyzer } from "./servers.ts";
import type { Workload } from "./workloads.ts";

const EDITS = 20;
const BETWEEN_EDITS_MS = 100;

export const FIGURES = {
  cold: "Launch to first right diagnostics, empty cache (ms)",
  warm: "The same, second start (ms)",
  firstEdit: "First edit after the second start (ms)",
  body: "Body edit to diagnostics (ms)",
  import: "Import edit to diagnostics (ms)",
  coldMemory: "Peak memory, empty cache (MB)",
  memory: "Peak memory, second start and its edits (MB)",
};

export type Figure = keyof typeof FIGURES;
export type Figures = Record<Figure, number>;

const LIMITS: Partial<Figures> = { cold: 0.5, warm: 0.1, body: 0.5, import: 0.25, memory: 0.35 };

export async function compareServers(bench: Bench, workload: Workload): Promise<void> {
  const { ours, theirs } = await measureServers(bench, workload);
  const rows = (Object.keys(FIGURES) as Figure[]).map((figure) => [
    FIGURES[figure],
    format(ours[figure]),
    ...(theirs ? [format(theirs[figure]), ...ratioCells(ours[figure] / theirs[figure], LIMITS[figure])] : []),
  ]);
  printTable([workload.title, "Ferrule", ...(theirs ? ["rust-analyzer", "Share", "At most"] : [])], rows);
}

/** The medians over all rounds, in which the servers take turns. */
export async function measureServers(bench: Bench, workload: Workload): Promise<{ ours: Figures; theirs?: Figures }> {
  const server = ferrule(bench, workload);
  const peer = bench.withPeer ? rustAnalyzer(bench, workload) : undefined;
  // One start each goes unmeasured: it leaves Cargo's build products, and the sources in the system's page cache.
  emptyCache(bench);
  await startOnly(server, workload);
  if (peer) await startOnly(peer, workload);

  const ours: Figures[] = [];
  const theirs: Figures[] = [];
  for (let round = 0; round < bench.rounds; round++) {
    emptyCache(bench);
    ours.push({ ...(await startOnly(server, workload)), ...(await startAndEdit(server, workload)) });
    if (peer) theirs.push({ ...(await startOnly(peer, workload)), ...(await startAndEdit(peer, workload)) });
  }
  return { ours: medians(ours), theirs: peer && medians(theirs) };
}

async function startOnly(server: ClientOptions, workload: Workload) {
  const editor = new Editor(server, workload);
  return { cold: await editor.open(), coldMemory: await editor.close() };
}

async function startAndEdit(server: ClientOptions, workload: Workload) {
  const editor = new Editor(server, workload);
  const warm = await editor.open();
  const body = await type(editor, "body");
  const imports = await type(editor, "import");
  return { warm, firstEdit: body[0], body: median(body), import: median(imports), memory: await editor.close() };
}

async function type(editor: Editor, place: Place): Promise<number[]> {
  const latencies: number[] = [];
  for (let edit = 0; edit < EDITS; edit++) {
    await pause(BETWEEN_EDITS_MS);
    latencies.push(await editor.edit(place));
  }
  return latencies;
}

function medians(rounds: readonly Figures[]): Figures {
  const figures = Object.keys(FIGURES) as Figure[];
  return Object.fromEntries(figures.map((figure) => [figure, median(rounds.map((it) => it[figure]))])) as Figures;
}
