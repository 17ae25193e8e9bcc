// `depth`: checks the shortcut that `mistakes` takes, of stopping rustc after name resolution.
import { Command } from "commander";
import { verdictKey } from "../../harness/verdict.ts";
import { openCorpus } from "../corpus.ts";
import { mistakeKinds } from "../mutator.ts";
import { print, printRate, writeReport } from "../report.ts";
import { askRustc } from "../rustc-oracle.ts";
import { describeMistake, isHardError, seededMistakes } from "../seeded-mistakes.ts";

export const depthCommand = new Command("depth")
  .description("compare rustc's errors after name resolution with those of a full check, on a sample of mistakes")
  .option("--count <count>", "how many of each kind", Number, 10)
  .action(({ count }: { count: number }) => {
    const corpus = openCorpus();
    const mistakes = mistakeKinds.flatMap((kind) => [...seededMistakes(corpus, kind, count, "1")]);
    const laterCodes = new Set<string>();
    const changed = mistakes.filter(({ crate, file, text, errors }) => {
      const full = askRustc(corpus, crate, { [file]: text }, "full").filter(isHardError);
      const [early, all] = [new Set(errors.map(verdictKey)), new Set(full.map(verdictKey))];
      for (const error of full) if (!early.has(verdictKey(error))) laterCodes.add(error.code ?? error.message);
      return [...early].some((key) => !all.has(key));
    });
    printRate(
      "Mistakes whose resolution errors all stand in a full check",
      mistakes.length - changed.length,
      mistakes.length,
    );
    print(`Found only by a full check: ${[...laterCodes].sort().join(", ")}`);
    writeReport("depth", changed.map(describeMistake));
  });
