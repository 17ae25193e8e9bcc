// Borrowed locals: those to which a pointer may exist.
import { type Access, forEachAccess } from "../accesses.ts";
import type { Body, Place } from "../ir.ts";
import { isIndirect } from "../places.ts";
import type { Analysis } from "./framework.ts";

export function borrowedLocals(body: Body): Analysis {
  return {
    direction: "forward",
    join: "union",
    size: body.locals.length,
    describe: (local) => `_${local}`,
    effect: (instruction, facts) =>
      forEachAccess(instruction, (place, access) => {
        if (access === "storageDead") facts.delete(place.local);
        else if (takesAddress(place, access)) facts.add(place.local);
      }),
  };
}

/** A drop passes the place's address to the destructor. */
export function takesAddress(place: Place, access: Access): boolean {
  const isBorrow = access === "sharedBorrow" || access === "mutableBorrow" || access === "drop" || access === "unknown";
  return isBorrow && !isIndirect(place);
}
