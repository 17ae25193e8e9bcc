// `mistakes`: for seeded mistakes in the corpus, Ferrule's errors equal rustc's in code, message and span.
import { join } from "node:path";
import { Command, Option } from "commander";
import { fileDiagnostics } from "../../../server/src/ide/diagnostics.ts";
import { describeDisagreement, ferruleVerdicts, type Verdict, verdictKey } from "../../harness/verdict.ts";
import type { World } from "../../harness/world.ts";
import { type Corpus, openCorpus } from "../corpus.ts";
import { type MistakeKind, mistakeKinds } from "../mutator.ts";
import { analyseGraph, loadCorpusProject } from "../project.ts";
import { print, printRate, writeReport } from "../report.ts";
import { askRustc } from "../rustc-oracle.ts";
import { describeMistake, isHardError, lineAt, type Mistake, mistakeById, seededMistakes } from "../seeded-mistakes.ts";

const counts: Readonly<Record<MistakeKind, number>> = {
  "import-typo": 300,
  typo: 200,
  "deleted-import": 100,
  "removed-pub": 100,
  "duplicated-item": 100,
};

interface Options {
  readonly seed: string;
  readonly kind: readonly MistakeKind[];
  readonly crate?: readonly string[];
  readonly count?: number;
}

interface Outcome {
  readonly kind: MistakeKind;
  readonly isSilent: boolean;
  readonly agreesOnImport: boolean;
  readonly agrees: boolean;
}

export const mistakesCommand = new Command("mistakes")
  .description("compare Ferrule's errors with rustc's for seeded mistakes")
  .argument("[ids...]", "only these mistakes, such as typo-17, with their disagreements printed")
  .option("--seed <seed>", "another sequence of mistakes", "1")
  .addOption(new Option("--kind <kinds...>", "only these kinds").choices(mistakeKinds).default(mistakeKinds))
  .option("--crate <names...>", "only the mistakes in these packages")
  .option("--count <count>", "how many of each kind", Number)
  .action(async (ids: string[], options: Options) => {
    const corpus = openCorpus();
    const world = analyseGraph((await loadCorpusProject(corpus)).graph);
    const outcomes: Outcome[] = [];
    const details: string[] = [];
    for (const mistake of chosenMistakes(corpus, ids, options)) {
      if (options.crate && !options.crate.includes(mistake.crate.name)) continue;
      const errors = ferruleErrors(corpus, world, mistake);
      const disagreement = describeDisagreement(mistake.errors, errors);
      const onImport = (all: readonly Verdict[]) => all.filter((verdict) => isOnImport(verdict, mistake));
      outcomes.push({
        kind: mistake.kind,
        isSilent: mistake.errors.length === 0,
        agreesOnImport: describeDisagreement(onImport(mistake.errors), onImport(errors)).length === 0,
        agrees: disagreement.length === 0,
      });
      if (disagreement.length === 0) continue;
      details.push([describeMistake(mistake), ...disagreement].join("\n  ").replaceAll(`${corpus.workspace}/`, ""));
      print(ids.length > 0 ? details[details.length - 1] : `differs: ${describeMistake(mistake)}`);
    }
    world.host.dispose();
    printRates(outcomes);
    writeReport("mistakes", details);
  });

function* chosenMistakes(corpus: Corpus, ids: readonly string[], { seed, kind, count }: Options): Generator<Mistake> {
  for (const id of ids) yield mistakeById(corpus, id, seed);
  for (const each of ids.length > 0 ? [] : kind) yield* seededMistakes(corpus, each, count ?? counts[each], seed);
}

/** In the edited file, and in every other file where rustc reports an error, as it does after a removed `pub`. */
function ferruleErrors(corpus: Corpus, world: World, { crate, file, text, errors }: Mistake): Verdict[] {
  const path = join(corpus.workspace, file);
  world.write(path, text);
  const files = [...new Set([path, ...errors.map((error) => error.file)])];
  const diagnostics = files.flatMap((each) => fileDiagnostics(world.analysis.db, each));
  const found = ferruleVerdicts(diagnostics, world.text).filter(isHardError);
  world.write(path, undefined);

  const early = new Set(errors.map(verdictKey));
  if (found.every((verdict) => early.has(verdictKey(verdict)))) return found;
  // An error that rustc finds only with types, such as a private method, is true but is no resolution error.
  const all = new Set(askRustc(corpus, crate, { [file]: text }, "full").map(verdictKey));
  return found.filter((verdict) => early.has(verdictKey(verdict)) || !all.has(verdictKey(verdict)));
}

function isOnImport(verdict: Verdict, { file, text, edit: { item } }: Mistake): boolean {
  if (!item || !verdict.file.endsWith(file)) return false;
  return verdict.line >= lineAt(text, item.start) && verdict.line <= lineAt(text, item.end);
}

function printRates(outcomes: readonly Outcome[]): void {
  const rate = (title: string, among: readonly Outcome[], field: "agrees" | "agreesOnImport", least?: number) => {
    if (among.length > 0) printRate(title, among.filter((outcome) => outcome[field]).length, among.length, least);
  };
  const effective = outcomes.filter(({ isSilent }) => !isSilent);
  const ofKind = (wanted: MistakeKind) => effective.filter(({ kind }) => kind === wanted);
  rate("Import typos, the errors on the import", ofKind("import-typo"), "agreesOnImport", 98);
  rate("Import typos, all resolution errors", ofKind("import-typo"), "agrees", 98);
  const mixed = mistakeKinds.filter((kind) => kind !== "import-typo");
  rate("Mixed mistakes, all resolution errors", mixed.flatMap(ofKind), "agrees", 95);
  for (const kind of mixed) rate(`  ${kind}`, ofKind(kind), "agrees");
  const silent = outcomes.filter(({ isSilent }) => isSilent);
  rate("Edits that give no resolution error, and none in Ferrule", silent, "agrees", 100);
}
