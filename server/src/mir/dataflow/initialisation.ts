// Which move paths may be initialised, may be uninitialised, or are surely initialised.
import { forEachAccess } from "../accesses.ts";
import { isUnwindEdge } from "../control-flow.ts";
import type { Body, Place } from "../ir.ts";
import { printPlace } from "../print-code.ts";
import type { Analysis, Facts } from "./framework.ts";
import { inactiveVariants } from "./inactive-variants.ts";
import { MovePaths } from "./move-paths.ts";

export type Initialisation = "maybe-init" | "maybe-uninit" | "definitely-init";

export function initialisation(body: Body, question: Initialisation, paths = new MovePaths(body)): Analysis {
  const inactive = question === "maybe-init" ? inactiveVariants(body, paths) : undefined;
  const mark = (facts: Facts, initialised: boolean) => (bit: number) =>
    initialised === (question !== "maybe-uninit") ? facts.add(bit) : facts.delete(bit);
  const set = (facts: Facts, place: Place, initialised: boolean) =>
    paths.forEachWithin(paths.find(place), mark(facts, initialised));
  return {
    direction: "forward",
    join: question === "definitely-init" ? "intersection" : "union",
    size: paths.all.length,
    describe: (bit) => printPlace(paths.all[bit].place),
    start(facts) {
      for (const { index, place } of paths.all) {
        if (body.locals[place.local] !== "") mark(facts, place.local >= 1 && place.local <= body.argumentCount)(index);
      }
    },
    effect(instruction, facts) {
      // Returning ends the body, so rustc does not count it as a move.
      if (instruction.kind === "return") return;
      forEachAccess(instruction, (place, access) => {
        if (access === "move" || access === "drop" || access === "storageDead") set(facts, place, false);
        else if (access === "store" || (access === "output" && instruction.kind === "yield")) set(facts, place, true);
        else if (access === "unknown") set(facts, place, question === "maybe-init");
        // Through the pointer an enum may be given another variant.
        else if (access === "mutableBorrow" && question === "maybe-init") set(facts, place, true);
      });
    },
    edgeEffect(block, edge, facts) {
      paths.forEachWithin(inactive?.get(edge) ?? [], mark(facts, false));
      if (isUnwindEdge(edge)) return;
      forEachAccess(body.blocks[block].terminator, (place, access) => {
        if (access === "output") set(facts, place, true);
      });
    },
  };
}
