// Which move paths may be initialised, may be uninitialised, or are surely initialised.
import { forEachAccess } from "../accesses.ts";
import { isUnwindEdge } from "../control-flow.ts";
import type { BlockId, Body, Instruction, Place } from "../ir.ts";
import { printPlace } from "../print-code.ts";
import type { BitSet } from "./bit-set.ts";
import { type Analysis, type Facts, Solution } from "./framework.ts";
import { inactiveVariants } from "./inactive-variants.ts";
import { MovePaths } from "./move-paths.ts";

type Initialisation = "maybe-init" | "maybe-uninit" | "definitely-init";

/**
 * rustc asks these questions in two ways. Borrow checking keeps to what the language promises. Drop elaboration also
 * counts each variant that a switch rules out as uninitialised, and knows that dropping nothing cannot unwind.
 */
export function initialisation(body: Body, question: Initialisation, forDrops: boolean): Analysis {
  const paths = new MovePaths(body);
  const inactive = forDrops || question === "maybe-init" ? inactiveVariants(body, paths) : undefined;
  const isEmptyDrop = forDrops ? dropsNothing(body, paths, question) : undefined;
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
      forEachAccess(withoutIgnoredMoves(instruction), (place, access) => {
        if (access === "move" || access === "drop" || access === "storageDead") set(facts, place, false);
        else if (access === "store" || (access === "output" && instruction.kind === "yield")) set(facts, place, true);
        else if (access === "unknown") set(facts, place, question === "maybe-init");
        // Through the pointer an enum may be given another variant.
        else if (access === "mutableBorrow" && question === "maybe-init") set(facts, place, true);
      });
    },
    edgeEffect(block, edge, facts) {
      if (forDrops || edge.label !== "otherwise") paths.forEachWithin(inactive?.get(edge) ?? [], mark(facts, false));
      if (isUnwindEdge(edge)) return;
      forEachAccess(body.blocks[block].terminator, (place, access) => {
        if (access === "output") set(facts, place, true);
      });
    },
    // The `drop` edge of a `drop` serves asynchronous destructors, and rustc's analyses do not follow it.
    skipsDropEdge: (block, edge, state) =>
      edge.label === "drop" || (isUnwindEdge(edge) && isEmptyDrop?.(block, state) === true),
  };
}

/** rustc counts neither a return nor the arguments of a panic's message as moves. */
function withoutIgnoredMoves(instruction: Instruction): Instruction {
  if (instruction.kind === "return") return { kind: "nop" };
  return instruction.kind === "assert" ? { ...instruction, operands: [] } : instruction;
}

function dropsNothing(body: Body, paths: MovePaths, question: Initialisation) {
  const solved = question === "maybe-init" ? undefined : new Solution(body, initialisation(body, "maybe-init", true));
  return (block: BlockId, state: BitSet): boolean => {
    const { terminator } = body.blocks[block];
    const dropped = terminator.kind === "drop" ? paths.find(terminator.place) : [];
    const initialised = solved?.beforeTerminator(block) ?? state;
    let isEmpty = dropped.length > 0;
    paths.forEachWithin(dropped, (bit) => {
      isEmpty &&= !initialised.has(bit);
    });
    return isEmpty;
  };
}
