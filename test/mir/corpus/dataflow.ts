// Compares each block's entry state with rustc's own dataflow results, on sampled functions.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Corpus } from "../../corpus/corpus.ts";
import { printRate, writeReport } from "../../corpus/report.ts";
import { compareDataflow, DATAFLOW_ARGUMENTS, SOURCES } from "../rustc-dataflow.ts";
import { cratesNamed, DUMPED_CRATES, dumpedMir, sample } from "./emit.ts";

const FUNCTIONS = 500;

export function measureDataflow(corpus: Corpus): void {
  const dumps = cratesNamed(corpus, DUMPED_CRATES).map((crate) => {
    const directory = dumpedMir(corpus, crate, "dataflow", DATAFLOW_ARGUMENTS);
    return {
      files: readdirSync(directory).sort(),
      read: (file: string) => readFileSync(join(directory, file), "utf8"),
    };
  });
  const report = SOURCES.flatMap((source) => {
    // rustc runs some analyses only on the bodies that need them, so each has a sample of its own.
    const graphs = dumps.flatMap((dump) =>
      dump.files
        .filter((file) => file.endsWith(source.graph) && !/promoted|\{constant#/.test(file))
        .map((file) => ({ file, ...dump })),
    );
    const comparisons = sample(graphs, FUNCTIONS, source.graph).map(({ file, files, read }) =>
      compareDataflow(source, file, files, read),
    );
    const blocks = comparisons.reduce((sum, each) => sum + each.blocks, 0);
    const differences = comparisons.flatMap((each) => each.differences);
    const title = `${source.analysis}: blocks of ${comparisons.length} bodies that agree with rustc's ${source.user}`;
    printRate(title, blocks - differences.length, blocks, 99);
    return differences;
  });
  writeReport("mir-dataflow", report);
}
