// `parse`: every file of core, alloc, std and the corpus parses with no error and prints back unchanged.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Command } from "commander";
import type { Edition } from "../../../server/src/model/crate-graph.ts";
import { lex } from "../../../server/src/syntax/lexer.ts";
import { type Entry, parse } from "../../../server/src/syntax/parse.ts";
import { Depth } from "../../../server/src/syntax/parser.ts";
import { printTree } from "../../../server/src/syntax/print.ts";
import { openCorpus } from "../corpus.ts";
import { loadCorpusProject, measuredCrates } from "../project.ts";
import { print, printRate, writeReport } from "../report.ts";

interface Source {
  readonly path: string;
  readonly text: string;
  readonly edition: Edition;
}

export const parseCommand = new Command("parse")
  .description("parse and print back every .rs file of core, alloc, std and the corpus, and time the parser")
  .argument("[crates...]", "only these packages")
  .action(async (names: string[]) => {
    const { graph } = await loadCorpusProject(openCorpus());
    const sources = measuredCrates(graph, names).flatMap(({ root, edition, kind, package: owner }): Source[] => {
      // The application's folder holds the whole workspace.
      const folder = dirname(owner && kind !== "bin" ? owner.manifest : root);
      const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".rs"));
      return files.map((file) => ({
        path: join(folder, file),
        text: readFileSync(join(folder, file), "utf8"),
        edition,
      }));
    });
    const faults = sources.flatMap((source) => faultOf(source) ?? []);
    printRate("Files that parse and print back", sources.length - faults.length, sources.length, 100);
    writeReport("parse", faults);

    const megabytes = sources.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0) / 1e6;
    const speeds = Array.from({ length: 5 }, () => megabytes / secondsToParse(sources)).sort((a, b) => a - b);
    print(`Lexing and parsing ${megabytes.toFixed(1)} MB: ${speeds[2].toFixed(1)} MB/s, the median of five rounds`);
  });

function faultOf({ path, text, edition }: Source): string | undefined {
  const lexed = lex(text, edition);
  const parseAs = (entry: Entry) => parse(lexed.tokens, entry, Depth.Full);
  const asItems = parseAs("items");
  // A file for `include!` may hold one expression.
  const tree = [asItems, parseAs("expression")].find(({ errors }) => errors.length === 0) ?? asItems;
  const at = (offset: number) => `${path}:${text.slice(0, offset).split("\n").length}`;
  if (lexed.errors.length > 0) return `${at(lexed.errors[0].labels[0].start)}: ${lexed.errors[0].message}`;
  if (tree.errors.length > 0) return `${at(lexed.starts[tree.errors[0].start])}: ${tree.errors[0].message}`;
  return printTree(tree, lexed) === text ? undefined : `${path}: does not print back`;
}

/** Processor time, the garbage collector's threads included, so that other programs disturb it less. */
function secondsToParse(sources: readonly Source[]): number {
  const before = process.cpuUsage();
  for (const { text, edition } of sources) parse(lex(text, edition).tokens, "items", Depth.Full);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}
