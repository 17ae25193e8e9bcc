// `renames`: after a seeded rename the corpus still passes `cargo check`, or the rename was refused.
import { relative } from "node:path";
import { Command } from "commander";
import { Refusal } from "../../../server/src/ide/rename/refusal.ts";
import { prepareRename, type Renaming, rename } from "../../../server/src/ide/rename/rename.ts";
import type { World } from "../../harness/world.ts";
import { type Corpus, openCorpus } from "../corpus.ts";
import { analyseGraph, loadCorpusProject } from "../project.ts";
import { errorsAfter } from "../renamed-copy.ts";
import { print, printRate, writeReport } from "../report.ts";
import { lineAt } from "../seeded-mistakes.ts";
import { type RenameSite, renameSites } from "../seeded-renames.ts";

interface Options {
  readonly seed: readonly string[];
  readonly count: number;
  readonly only?: readonly string[];
  readonly batch: number;
  readonly check: boolean;
}

interface Trial {
  readonly seed: string;
  readonly title: string;
  readonly names: readonly [string, string];
  readonly milliseconds: number;
  readonly outcome: Renaming | Refusal;
}

type Made = Trial & { readonly outcome: Renaming };

export const renamesCommand = new Command("renames")
  .description("make seeded renames, and run cargo check on the result")
  .option("--seed <seeds...>", "other sequences of renames", ["1"])
  .option("--count <count>", "how many for each seed", Number, 100)
  .option("--only <names...>", "only the renames of these names")
  .option("--batch <size>", "the most renames that one check covers", Number, Number.POSITIVE_INFINITY)
  .option("--no-check", "only count the refusals")
  .action(async (options: Options) => {
    const corpus = openCorpus();
    const world = analyseGraph((await loadCorpusProject(corpus)).graph);
    const trials: Trial[] = [];
    for (const seed of options.seed) trials.push(...(await trialsOf(corpus, world, seed, options)));
    world.host.dispose();
    const made = trials.filter((trial): trial is Made => !(trial.outcome instanceof Refusal));
    const broken = new Map(
      (options.check ? batches(made, options.batch) : []).flatMap((batch) => culprits(corpus, batch)),
    );
    for (const seed of options.seed) {
      const own = made.filter((trial) => trial.seed === seed);
      printRate(
        `Seed ${seed}: renames not refused`,
        own.length,
        trials.filter((trial) => trial.seed === seed).length,
        95,
      );
      if (options.check)
        printRate("  cargo check passes", own.filter((trial) => !broken.has(trial)).length, own.length, 100);
    }
    const times = trials.map(({ milliseconds }) => Math.round(milliseconds)).sort((one, other) => one - other);
    print(`${made.flatMap(({ outcome }) => outcome.edits).length} edits; median time ${times[times.length >> 1]} ms`);
    writeReport("renames", [
      ...trials.flatMap(({ title, outcome }) => (outcome instanceof Refusal ? `${title}: ${outcome.message}` : [])),
      ...[...broken].map(([{ title }, errors]) => `${title} breaks the build:\n${errors.slice(0, 3).join("")}`),
    ]);
  });

async function trialsOf(corpus: Corpus, world: World, seed: string, { count, only }: Options): Promise<Trial[]> {
  const trials: Trial[] = [];
  let number = 0;
  for await (const site of renameSites(corpus, seed)) {
    if (number === count) break;
    if (isNobodysToRename(world, site)) continue;
    const { kind, file, offset, name } = site;
    const fresh = freshName(name, `${seed}x${++number}`);
    if (only && !only.includes(name)) continue;
    const title = `${kind} ${name} at ${relative(corpus.workspace, file)}:${lineAt(world.text(file), offset)}`;
    const started = performance.now();
    const outcome = orRefusal(() => rename(world.analysis.db, file, offset, fresh));
    const milliseconds = performance.now() - started;
    const result = outcome instanceof Refusal ? `refused: ${outcome.message}` : `${outcome.edits.length} edits`;
    print(`${title}: ${result} (${Math.round(milliseconds)} ms)`);
    trials.push({ seed, title, names: [name, fresh], milliseconds, outcome });
  }
  return trials;
}

/** A crate, a keyword, a tuple's field, or a name that std or a crate outside the corpus fixes, as in `fn fmt`. */
function isNobodysToRename(world: World, { file, offset }: RenameSite): boolean {
  const outcome = orRefusal(() => prepareRename(world.analysis.db, file, offset));
  const fixed =
    /`(core|alloc|std|proc_macro)`, outside|is a crate|the compiler|cannot be renamed|tuple field|entry point|trait that is not known/;
  return outcome instanceof Refusal && fixed.test(outcome.message);
}

function orRefusal<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** In the case of the old one, since a crate may deny the naming lints. */
function freshName(old: string, mark: string): string {
  const name = old.replace("r#", "");
  if (/^[^a-z]{2,}$/.test(name)) return `${name}_R${mark.toUpperCase()}`;
  return /^_*[A-Z]/.test(name) ? `${name}R${mark}` : `${name}_r${mark}`;
}

/** Renames that touch different text and give fresh names do not affect each other, so one check serves them all. */
function batches(trials: readonly Made[], size: number): Made[][] {
  const overlap = ({ outcome: one }: Made, { outcome: other }: Made) =>
    one.edits.some((a) => other.edits.some((b) => a.start <= b.end && b.start <= a.end && a.file === b.file));
  const all: Made[][] = [];
  for (const trial of trials) {
    const batch = all.find((members) => members.length < size && !members.some((member) => overlap(member, trial)));
    if (batch) batch.push(trial);
    else all.push([trial]);
  }
  return all;
}

/** The renames that break the build. The errors' own words point at them; where they do not, halving does. */
function culprits(corpus: Corpus, batch: readonly Made[]): [Made, string[]][] {
  print(`Checking ${batch.length} renames`);
  const errors = errorsAfter(
    corpus,
    batch.map(({ outcome }) => outcome),
  );
  if (errors.length === 0) return [];
  print(errors.slice(0, 20).join(""));
  if (batch.length === 1) return [[batch[0], errors]];
  const about = ({ names }: Made) =>
    errors.filter((error) => names.some((name) => error.split("\n")[0].includes(`\`${name}\``)));
  const named = batch.filter((trial) => about(trial).length > 0);
  if (named.length === 0) {
    const half = batch.length >> 1;
    return [...culprits(corpus, batch.slice(0, half)), ...culprits(corpus, batch.slice(half))];
  }
  const rest = batch.filter((trial) => !named.includes(trial));
  return [...named.map((trial): [Made, string[]] => [trial, about(trial)]), ...culprits(corpus, rest)];
}
