// Checks that no local is used where it surely has no storage.
import { forEachAccess, isBookkeeping } from "../accesses.ts";
import { reversePostorder } from "../control-flow.ts";
import { Solution } from "../dataflow/framework.ts";
import { storageLiveness } from "../dataflow/storage-liveness.ts";
import type { Body } from "../ir.ts";
import { instructionAt } from "../places.ts";
import type { Problem } from "./problem.ts";

export function storageProblems(body: Body): Problem[] {
  const problems: Problem[] = [];
  const solution = new Solution(body, storageLiveness(body));
  for (const block of reversePostorder(body)) {
    solution.forEachState(block, (state, index) => {
      if (index > body.blocks[block].statements.length) return;
      const location = { block, index };
      forEachAccess(instructionAt(body, location), ({ local }, access) => {
        if ((access === "storageLive" || access === "storageDead") && local <= body.argumentCount) {
          const what = local === 0 ? "the return place" : "an argument";
          problems.push({
            location,
            message: `storage statement for \`_${local}\`, which as ${what} always has storage`,
          });
        } else if (!isBookkeeping(access) && access !== "unknown" && !state.has(local)) {
          problems.push({ location, message: `use of \`_${local}\`, which has no storage here` });
        }
      });
    });
  }
  return problems;
}
