// Parses and prints every crate's MIR, then runs all five passes over it, validating after each.
import { readFileSync } from "node:fs";
import { forEachInstruction } from "../../../server/src/mir/accesses.ts";
import type { Body } from "../../../server/src/mir/ir.ts";
import { PASS_NAMES } from "../../../server/src/mir/options.ts";
import { bodiesOf, parseMir } from "../../../server/src/mir/parse/file.ts";
import { runPasses } from "../../../server/src/mir/passes/run.ts";
import { printMir } from "../../../server/src/mir/print.ts";
import { validate } from "../../../server/src/mir/validate/validate.ts";
import type { Corpus } from "../../corpus/corpus.ts";
import { printRate, writeReport } from "../../corpus/report.ts";
import { emittedMir } from "./emit.ts";

export function measureRoundTrip(corpus: Corpus): void {
  const report: string[] = [];
  for (const profile of ["dev", "release"] as const) {
    const counts = { same: 0, instructions: 0, known: 0, bodies: 0, valid: 0 };
    for (const crate of corpus.crates) {
      const text = readFileSync(emittedMir(corpus, crate, profile), "utf8");
      const file = parseMir(text);
      if (printMir(file) === text) counts.same++;
      else report.push(`${crate.name} (${profile}) prints differently`);
      for (const body of bodiesOf(file)) {
        forEachInstruction(body, (instruction) => {
          counts.instructions++;
          if (instruction.kind !== "opaque") counts.known++;
          else report.push(`${crate.name} (${profile}), opaque: ${instruction.text}`);
        });
        const fault = firstFault(body);
        counts.bodies++;
        if (fault === undefined) counts.valid++;
        else report.push(`${crate.name} (${profile}), ${body.name}: ${fault}`);
      }
    }
    printRate(`${profile}: crates that print back byte for byte`, counts.same, corpus.crates.length, 100);
    printRate(`${profile}: statements and terminators that are not opaque`, counts.known, counts.instructions, 99.9);
    printRate(`${profile}: bodies that are valid before and after each pass`, counts.valid, counts.bodies, 100);
  }
  writeReport("mir-round-trip", report);
}

function firstFault(input: Body): string | undefined {
  let body = input;
  for (const pass of [undefined, ...PASS_NAMES]) {
    if (pass) body = runPasses(body, [pass]);
    const [problem] = validate(body);
    if (problem) return `after ${pass ?? "parsing"}, ${problem.message}`;
  }
  return undefined;
}
