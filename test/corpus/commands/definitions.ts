// `definitions`: go to definition leads where rust-analyzer's does.
import { Command } from "commander";
import { definitions } from "../../../server/src/ide/definition.ts";
import type { FileRange } from "../../../server/src/model/diagnostic.ts";
import { openCorpus } from "../corpus.ts";
import { nameSample } from "../name-sample.ts";
import { analyseGraph, loadCorpusProject } from "../project.ts";
import { describePlace, printRate, writeReport } from "../report.ts";

const targets = { path: 98, member: 95 } as const;

export const definitionsCommand = new Command("definitions")
  .description("compare the definitions of sampled names with rust-analyzer's")
  .action(async () => {
    const corpus = openCorpus();
    const sample = await nameSample(corpus);
    const world = analyseGraph((await loadCorpusProject(corpus)).graph);
    const places = (ranges: readonly FileRange[]) => ranges.map((range) => describePlace(range, world.text)).join(", ");
    const faults: string[] = [];
    for (const kind of ["path", "member"] as const) {
      let agreed = 0;
      for (const name of sample[kind].toSorted((one, other) => one.file.localeCompare(other.file))) {
        const ours = definitions(world.analysis.db, name.file, name.start).map((found) => found.name);
        const isOurs = (theirs: FileRange) =>
          ours.some(({ file, start }) => file === theirs.file && start === theirs.start);
        if (name.definitions.some(isOurs)) agreed++;
        else
          faults.push(
            `${kind} ${name.name} at ${places([name])}\n  rust-analyzer: ${places(name.definitions)}\n  Ferrule: ${places(ours)}`,
          );
      }
      printRate(`Definitions of ${kind} names that agree`, agreed, sample[kind].length, targets[kind]);
    }
    world.host.dispose();
    writeReport("definitions", faults);
  });
