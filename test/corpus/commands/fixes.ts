// `fixes`: after an import is deleted, one of the quick fixes at rustc's first error makes the crate compile again.
import { join, relative } from "node:path";
import { Command } from "commander";
import { fileDiagnostics } from "../../../server/src/ide/diagnostics.ts";
import { quickFixes } from "../../../server/src/ide/fixes/quick-fixes.ts";
import type { Fix } from "../../../server/src/model/diagnostic.ts";
import type { Verdict } from "../../harness/verdict.ts";
import type { World } from "../../harness/world.ts";
import { type Corpus, openCorpus } from "../corpus.ts";
import { applyEdit } from "../mutator.ts";
import { analyseGraph, loadCorpusProject } from "../project.ts";
import { print, printRate, writeReport } from "../report.ts";
import { askRustc } from "../rustc-oracle.ts";
import { describeMistake, isHardError, type Mistake, mistakeById, seededMistakes } from "../seeded-mistakes.ts";

interface Outcome {
  /** The place of the first fix that works, or -1. */
  readonly rank: number;
  readonly details: readonly string[];
}

export const fixesCommand = new Command("fixes")
  .description("apply quick fixes to seeded missing imports, and ask rustc whether the crate compiles")
  .argument("[ids...]", "only these mistakes, such as deleted-import-17")
  .option("--seed <seed>", "another sequence of mistakes", "1")
  .option("--count <count>", "how many that fail name resolution; those that need types come on top", Number, 100)
  .action(async (ids: string[], { seed, count }: { seed: string; count: number }) => {
    const corpus = openCorpus();
    const world = analyseGraph((await loadCorpusProject(corpus)).graph);
    const named = ids.map((id) => mistakeById(corpus, id, seed));
    const outcomes: Outcome[] = [];
    for (const mistake of ids.length > 0 ? named : seededMistakes(corpus, "deleted-import", count, seed)) {
      const outcome = mend(corpus, world, mistake);
      if (outcome) outcomes.push(outcome);
      if (outcome && outcome.rank < 0) print(`not mended: ${describeMistake(mistake)}`);
    }
    world.host.dispose();
    const ranked = (holds: (rank: number) => boolean) => outcomes.filter(({ rank }) => holds(rank)).length;
    printRate(
      "An offered fix makes the crate compile",
      ranked((rank) => rank >= 0),
      outcomes.length,
      95,
    );
    printRate(
      "The first fix alone does",
      ranked((rank) => rank === 0),
      outcomes.length,
    );
    writeReport(
      "fixes",
      outcomes.filter(({ rank }) => rank !== 0).map(({ details }) => details.join("\n  ")),
    );
  });

/** Nothing if the crate compiles without the import. */
function mend(corpus: Corpus, world: World, mistake: Mistake): Outcome | undefined {
  const { crate, file, text } = mistake;
  const path = join(corpus.workspace, file);
  const errors =
    mistake.errors.length > 0 ? mistake.errors : askRustc(corpus, crate, { [file]: text }, "full").filter(isHardError);
  const first = errors.find((error) => error.file === path) ?? errors.at(0);
  if (first === undefined) return undefined;
  world.write(path, text);
  const start = offsetOf(world.text(first.file), first);
  const fixes = quickFixes(world.analysis.db, { file: first.file, start, end: start });
  const details = [
    describeMistake(mistake),
    `at ${relative(corpus.workspace, first.file)}:${first.line}: ${first.message}`,
  ];
  const rank = fixes.findIndex((fix) => {
    const left = errorAfter(corpus, world, mistake, fix, first.file);
    details.push(`${fix.title}: ${left ?? "compiles"}`);
    return left === undefined;
  });
  world.write(path, undefined);
  return { rank, details };
}

/** Only rustc can pass a fix. An error of Ferrule's own fails it, which spares most runs of rustc. */
function errorAfter(corpus: Corpus, world: World, mistake: Mistake, fix: Fix, asked: string): string | undefined {
  const path = join(corpus.workspace, mistake.file);
  const texts = new Map([[path, mistake.text]]);
  for (const edit of fix.edits.toSorted((one, other) => one.start - other.start).reverse())
    texts.set(edit.file, applyEdit(texts.get(edit.file) ?? world.text(edit.file), edit));
  const changes = Object.fromEntries([...texts].map(([file, text]) => [relative(corpus.workspace, file), text]));
  if (Object.keys(changes).some((file) => !file.startsWith(join(mistake.crate.folder, "/"))))
    return "edits another crate";
  for (const [file, text] of texts) world.write(file, text);
  const own = fileDiagnostics(world.analysis.db, asked).find(({ level }) => level === "error");
  for (const file of texts.keys()) world.write(file, file === path ? mistake.text : undefined);
  return (own ?? askRustc(corpus, mistake.crate, changes, "full").find(({ level }) => level === "error"))?.message;
}

/** rustc counts lines and code points from 1. */
function offsetOf(text: string, { line, column }: Verdict): number {
  const lines = text.split("\n");
  const before = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
  return before + [...lines[line - 1]].slice(0, column - 1).join("").length;
}
