// Liveness: a local is live where its present value may yet be read. As in rustc, reads through pointers do not count.
import { type Access, forEachAccess, isBookkeeping, isWrite } from "../accesses.ts";
import { isUnwindEdge } from "../control-flow.ts";
import type { Body, Local, Place } from "../ir.ts";
import { isIndirect, isWhole } from "../places.ts";
import type { Analysis } from "./framework.ts";

/** Bit `i` stands for `tracked[i]`. */
export function liveness(body: Body, tracked: readonly Local[] = [...body.locals.keys()]): Analysis {
  const bits = new Int32Array(body.locals.length).fill(-1);
  tracked.forEach((local, bit) => {
    bits[local] = bit;
  });
  return {
    direction: "backward",
    join: "union",
    size: tracked.length,
    describe: (bit) => `_${tracked[bit]}`,
    effect(instruction, facts) {
      if (instruction.kind === "assign" && isWhole(instruction.place) && bits[instruction.place.local] >= 0) {
        facts.delete(bits[instruction.place.local]);
      }
      forEachAccess(instruction, (place, access) => {
        if (bits[place.local] >= 0 && readsLocal(place, access)) facts.add(bits[place.local]);
      });
    },
    edgeEffect(block, edge, facts) {
      if (isUnwindEdge(edge) || edge.label === "drop") return;
      forEachAccess(body.blocks[block].terminator, (place, access) => {
        if (access === "output" && isWhole(place) && bits[place.local] >= 0) facts.delete(bits[place.local]);
      });
    },
  };
}

/** Writing through a pointer reads the pointer. */
export function readsLocal(place: Place, access: Access): boolean {
  return isWrite(access) ? isIndirect(place) : !isBookkeeping(access);
}
