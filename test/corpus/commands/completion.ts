// `completion`: with a sampled name removed, completion offers it, and answers no later than rust-analyzer's.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { Command } from "commander";
import {
  type ClientCapabilities,
  type CompletionItem,
  type CompletionList,
  LSPErrorCodes,
  type Position,
  ResponseError,
} from "vscode-languageserver";
import { format, median, printTable, ratioCells } from "../../bench/figures.ts";
import { type ClientOptions, LspClient, positionIn } from "../../harness/lsp-client.ts";
import { type Corpus, openCorpus } from "../corpus.ts";
import { nameSample, type SampledName } from "../name-sample.ts";
import { printRate, writeReport } from "../report.ts";
import { rustAnalyzerOptions } from "../rust-analyzer.ts";
import { lineAt } from "../seeded-mistakes.ts";

interface Options {
  readonly count: number;
  readonly skip: number;
  readonly crate?: readonly string[];
  readonly peer: boolean;
}

interface Answer {
  /** Where the name is in the list, or -1. */
  readonly rank: number;
  readonly milliseconds: number;
}

/** How many of the name's letters are typed at each request. */
const steps = [
  { title: "with the name removed", letters: 0 },
  { title: "after its first letter", letters: 1 },
] as const;

/** With `resolveSupport`, rust-analyzer offers imports too, and leaves its costly parts for later. */
const capabilities: ClientCapabilities = {
  textDocument: {
    completion: {
      completionItem: {
        snippetSupport: true,
        labelDetailsSupport: true,
        resolveSupport: { properties: ["documentation", "detail", "additionalTextEdits"] },
      },
    },
  },
  experimental: { serverStatusNotification: true },
};

export const completionCommand = new Command("completion")
  .description("remove sampled names, and ask both servers to complete them")
  .option("--count <count>", "how many places: half of them paths, half methods and fields", Number, 500)
  .option("--skip <count>", "how many of the sample to pass over, for other places", Number, 0)
  .option("--crate <names...>", "only the places in these packages")
  .option("--no-peer", "without rust-analyzer")
  .action(async ({ count, skip, crate, peer }: Options) => {
    const corpus = openCorpus();
    const { path, member } = await nameSample(corpus);
    const places = path
      .flatMap((name, index) => [name, member[index]])
      .filter((name) => crate?.includes(name.crate) ?? true)
      .slice(skip, skip + count);
    const own = await ask(ferruleOptions(corpus), places);
    const theirs = peer ? await ask(rustAnalyzerOptions(corpus), places) : undefined;
    for (const [step, { title }] of steps.entries()) {
      const within = (answers: Answer[][], limit: number) =>
        answers[step].filter(({ rank }) => rank >= 0 && rank < limit).length;
      printRate(`Offered ${title}`, within(own, Number.POSITIVE_INFINITY), places.length, 95);
      printRate("  among the first ten", within(own, 10), places.length);
      if (theirs) printRate("  by rust-analyzer", within(theirs, Number.POSITIVE_INFINITY), places.length);
      if (theirs) printRate("  among its first ten", within(theirs, 10), places.length);
    }
    printLatencies(own, theirs);
    const misses = places.filter((_, index) => own.some((answers) => answers[index].rank < 0));
    writeReport(
      "completion",
      misses.map((place) => describePlace(corpus, place)),
    );
  });

/** Freshly built, and with an empty cache, as rust-analyzer starts with none. */
function ferruleOptions({ directory, workspace, toolchain }: Corpus): ClientOptions {
  execFileSync(process.execPath, ["scripts/build.js"]);
  const cache = join(directory, "completion-cache");
  rmSync(cache, { recursive: true, force: true });
  const env = { ...toolchain.env, FERRULE_CACHE_DIR: cache };
  return { roots: [workspace], env, settings: { checkOnSave: false, cfg: { setTest: false } } };
}

/** By step, then by place. Each time runs from the edit to the answer, in a file that has just been opened. */
async function ask(options: ClientOptions, places: readonly SampledName[]): Promise<Answer[][]> {
  const client = await LspClient.start({ ...options, capabilities });
  await client.status();
  const answers = steps.map((): Answer[] => []);
  for (const { file, start, end, name } of places) {
    const text = readFileSync(file, "utf8");
    client.open(file, text);
    for (const [step, { letters }] of steps.entries()) {
      const cursor = start + letters;
      const began = performance.now();
      client.change(file, text.slice(0, cursor) + text.slice(end));
      const items = await completions(client, file, positionIn(text, cursor));
      answers[step].push({ milliseconds: performance.now() - began, rank: rankOf(items, name.replace(/^r#/, "")) });
    }
    client.close(file);
  }
  await client.stop();
  return answers;
}

async function completions(client: LspClient, file: string, position: Position): Promise<CompletionItem[]> {
  try {
    return (await client.requestAt<CompletionList | null>("textDocument/completion", file, position))?.items ?? [];
  } catch (error) {
    if (error instanceof ResponseError && error.code === LSPErrorCodes.ContentModified)
      return completions(client, file, position);
    throw error;
  }
}

/** An item that needs an import does not count: the name was in scope. */
function rankOf(items: readonly CompletionItem[], name: string): number {
  const key = ({ sortText, label }: CompletionItem) => sortText ?? label;
  return items
    .toSorted((one, other) => (key(one) < key(other) ? -1 : Number(key(one) > key(other))))
    .findIndex(
      ({ label, labelDetails }) =>
        /^(r#)?(\w*)/.exec(label)?.[2] === name && !/^\w+::\w/.test(label) && !labelDetails?.detail?.includes("(use "),
    );
}

function printLatencies(own: readonly Answer[][], theirs: readonly Answer[][] | undefined): void {
  const times = (answers: readonly Answer[]) => answers.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
  const figures = [
    ["median", median, 1],
    ["90th percentile", (sorted: readonly number[]) => sorted[Math.floor(sorted.length * 0.9)], undefined],
  ] as const;
  const rows = steps.flatMap(({ title }, step) =>
    figures.map(([figure, pick, limit]) => {
      const [mine, peer] = [pick(times(own[step])), theirs && pick(times(theirs[step]))];
      return [`${figure} ${title}`, format(mine), ...(peer ? [format(peer), ...ratioCells(mine / peer, limit)] : [])];
    }),
  );
  printTable(["Milliseconds", "Ferrule", ...(theirs ? ["rust-analyzer", "Ratio", "At most"] : [])], rows);
}

function describePlace({ workspace }: Corpus, { file, start, end }: SampledName): string {
  const text = readFileSync(file, "utf8");
  const marked = `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`;
  const line = lineAt(text, start);
  return `${relative(workspace, file)}:${line}: ${marked.split("\n")[line - 1].trim()}`;
}
