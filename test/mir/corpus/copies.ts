// Runs each of our passes alone on the input that rustc's pass of that name had, and compares what they remove.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { forEachInstruction } from "../../../server/src/mir/accesses.ts";
import type { Body, Instruction } from "../../../server/src/mir/ir.ts";
import type { PassName } from "../../../server/src/mir/options.ts";
import { bodiesOf, parseMir } from "../../../server/src/mir/parse/file.ts";
import { runPasses } from "../../../server/src/mir/passes/run.ts";
import { isWhole, localTransferOf } from "../../../server/src/mir/places.ts";
import type { Corpus } from "../../corpus/corpus.ts";
import { printRate, writeReport } from "../../corpus/report.ts";
import { cratesNamed, DUMPED_CRATES, dumpedMir } from "./emit.ts";

export function measureCopies(corpus: Corpus): void {
  const isCopy = (instruction: Instruction) => localTransferOf(instruction) !== undefined;
  compare(corpus, "CopyProp", "copies", isCopy, 90);
  compare(corpus, "DestinationPropagation", "copies", isCopy, 90);
  compare(corpus, "GVN", "loads and computations", isComputation, 0);
}

/** GVN removes no statement: it turns these into copies of a local or a constant. */
function isComputation(instruction: Instruction): boolean {
  if (instruction.kind !== "assign") return false;
  const { rvalue } = instruction;
  return rvalue.kind !== "use" || (rvalue.operand.kind !== "const" && !isWhole(rvalue.operand.place));
}

function compare(
  corpus: Corpus,
  pass: PassName,
  what: string,
  counts: (instruction: Instruction) => boolean,
  least: number,
): void {
  const count = (body: Body) => {
    let total = 0;
    forEachInstruction(body, (instruction) => {
      if (counts(instruction)) total++;
    });
    return total;
  };
  const args = ["-Zmir-opt-level=0", `-Zmir-enable-passes=+${pass}`, `-Zdump-mir=${pass}`, "-Zmir-include-spans=no"];
  const report: string[] = [];
  let [ours, theirs] = [0, 0];
  for (const crate of cratesNamed(corpus, DUMPED_CRATES)) {
    const directory = dumpedMir(corpus, crate, pass, args);
    const read = (file: string) => bodiesOf(parseMir(readFileSync(join(directory, file), "utf8")))[0];
    for (const file of readdirSync(directory).filter((name) => name.endsWith(`.${pass}.after.mir`))) {
      const input = read(file.replace(/after\.mir$/, "before.mir"));
      const [own, rustcs] = [runPasses(input, [pass]), read(file)].map((output) => count(input) - count(output));
      ours += own;
      theirs += rustcs;
      if (own < rustcs) report.push(`${join(directory, file)}: ${own} against ${rustcs}`);
    }
  }
  printRate(`${pass}: ${what} removed, against rustc's`, ours, theirs, least);
  writeReport(`mir-${pass}`, report);
}
