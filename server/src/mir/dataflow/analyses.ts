// The analyses by name, and their results as comments.
import type { Body, Location } from "../ir.ts";
import type { DataflowName } from "../options.ts";
import { borrowedLocals } from "./borrowed-locals.ts";
import { type Analysis, Solution } from "./framework.ts";
import { initialisation } from "./initialisation.ts";
import { liveness } from "./liveness.ts";
import { storageLiveness } from "./storage-liveness.ts";

/** The pass of rustc's on whose input initialisation is worked out as that pass does it. */
export const DROP_STAGE = "ElaborateDrops";

export function solve(body: Body, name: DataflowName, forDrops = false): Solution {
  return new Solution(body, analysisNamed(body, name, forDrops));
}

function analysisNamed(body: Body, name: DataflowName, forDrops: boolean): Analysis {
  switch (name) {
    case "liveness":
      return liveness(body);
    case "borrowed-locals":
      return borrowedLocals(body);
    case "storage-liveness":
      return storageLiveness(body);
    case "maybe-init":
    case "maybe-uninit":
    case "definitely-init":
      return initialisation(body, name, forDrops);
  }
}

/** For each block, the state before each instruction and then the one after the last. */
export function statesOf(solution: Solution): string[][][] {
  return solution.body.blocks.map(({ statements }, block) => {
    const states = new Array<string[]>(statements.length + 2);
    solution.forEachState(block, (state, index) => {
      states[index] = solution.names(state);
    });
    return states;
  });
}

export function stateNotes(solution: Solution, name: DataflowName): (location: Location) => string[] {
  const states = statesOf(solution);
  return ({ block, index }) => [`${name}: ${printSet(states[block][index])}`];
}

export function printSet(names: readonly string[]): string {
  return `{${names.join(", ")}}`;
}
