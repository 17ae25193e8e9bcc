// The MIR parser: any text is a syntax error or prints back as it was, and what parses can be analysed.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { solve } from "../../../server/src/mir/dataflow/analyses.ts";
import { explainCopies } from "../../../server/src/mir/explain.ts";
import { drawDot } from "../../../server/src/mir/graph.ts";
import type { MirFile } from "../../../server/src/mir/ir.ts";
import { exportJson } from "../../../server/src/mir/json.ts";
import { DATAFLOW_NAMES, PASS_NAMES } from "../../../server/src/mir/options.ts";
import { bodiesOf, parseMir } from "../../../server/src/mir/parse/file.ts";
import { MirSyntaxError } from "../../../server/src/mir/parse/lines.ts";
import { runPasses } from "../../../server/src/mir/passes/run.ts";
import { printMir } from "../../../server/src/mir/print.ts";
import { danglingNames } from "../../../server/src/mir/validate/structure.ts";
import { validate } from "../../../server/src/mir/validate/validate.ts";
import { damagedText } from "../damaged-text.ts";
import { defineTarget } from "../target.ts";

export const mirParserTarget = defineTarget(
  "mir-parser",
  () => fc.record({ text: damagedText(sampleBodies()), analysis: fc.constantFrom(...DATAFLOW_NAMES) }),
  ({ text, analysis }) => {
    const file = parsed(text);
    if (!file) return;
    assert.equal(printMir(file), text);
    for (const body of bodiesOf(file)) {
      validate(body);
      const solution = danglingNames(body).length === 0 ? solve(body, analysis) : undefined;
      JSON.parse(exportJson([{ body, solution }], file.items, analysis));
      drawDot([{ body, solution }]);
      if (!solution) continue;
      explainCopies(body);
      assert.deepEqual(danglingNames(runPasses(body, PASS_NAMES)), []);
    }
  },
);

function parsed(text: string): MirFile | undefined {
  try {
    return parseMir(text);
  } catch (error) {
    if (error instanceof MirSyntaxError) return undefined;
    throw error;
  }
}

function sampleBodies(): string[] {
  return ["test/mir/fixtures", "test/mir-opt"].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".mir"))
      .flatMap((name) => readFileSync(`${folder}/${name}`, "utf8").split(/(?<=^\}\n)/m)),
  );
}
