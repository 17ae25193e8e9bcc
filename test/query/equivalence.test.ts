// Whatever came before, every answer equals the one that a plain search gives.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Cancelled } from "../../server/src/query/cancelled.ts";
import { MemoryStore } from "./memory-store.ts";
import { expectedValue, type Formula, Sheet, worldOf } from "./sheet.ts";

const NUMBERS = ["i0", "i1", "i2", "i3", "i4"];
/** A cell here reads only earlier ones, so it may mask and branch on them. */
const LOWER = ["d0", "o1", "e2", "g3", "p4", "h5", "e6", "p7"];
/** These read each other in any way. */
const CYCLIC = ["d8", "e9", "o10", "g11", "e12", "h13"];
const UPPER = ["o14", "d15"];
const CELLS = [...LOWER, ...CYCLIC, ...UPPER];

function formulaFor(cell: string): fc.Arbitrary<Formula> {
  const isCyclic = CYCLIC.includes(cell);
  const below = fc.constantFrom(...NUMBERS, ...(isCyclic ? LOWER : CELLS.slice(0, CELLS.indexOf(cell))));
  return fc.record({
    reads: fc.array(isCyclic ? fc.oneof(below, fc.constantFrom(...CYCLIC)) : below, { maxLength: 4 }),
    guard: fc.option(below, { nil: undefined, freq: 2 }),
    mask: isCyclic ? fc.constant(-1) : fc.constantFrom(-1, 1, 6, 0x33),
    transient: fc.integer({ min: 0, max: 30 }).map((draw) => draw === 7),
  });
}

const cell = fc.constantFrom(...CELLS);
const number = fc.record({ cell: fc.constantFrom(...NUMBERS), value: fc.nat(63) });
const step = fc.oneof(
  { weight: 8, arbitrary: fc.record({ kind: fc.constant("ask"), cell }) },
  { weight: 4, arbitrary: fc.record({ kind: fc.constant("number"), number }) },
  {
    weight: 3,
    arbitrary: cell.chain((it) =>
      fc.record({ kind: fc.constant("formula"), cell: fc.constant(it), formula: formulaFor(it) }),
    ),
  },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant("cancel"), cell, after: fc.nat(6) }) },
  { weight: 3, arbitrary: fc.record({ kind: fc.constant("save") }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant("restart"), meanwhile: fc.array(number, { maxLength: 1 }) }) },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant("type elsewhere"), cell }) },
);

test("random programs with cycles, edits, eviction, collection, cancellation and restarts", () => {
  const formulas = fc.record(Object.fromEntries(CELLS.map((it) => [it, formulaFor(it)])));
  const property = fc.property(formulas, fc.array(step, { minLength: 30, maxLength: 80 }), (initial, steps) => {
    const world = worldOf({ i0: 1, i1: 3, i2: 5, i3: 9, i4: 16 }, initial);
    let budget = -1;
    const options = { store: new MemoryStore(), isCancelled: () => budget-- === 0 };
    let sheet = new Sheet(world, options);
    const check = (it: string) => expect(sheet.value(it), it).toBe(expectedValue(world, it));
    for (const next of steps) {
      if (next.kind === "ask") check(next.cell);
      else if (next.kind === "number") sheet.setNumber(next.number.cell, next.number.value);
      else if (next.kind === "formula") sheet.setFormula(next.cell, next.formula);
      else if (next.kind === "save") sheet.db.save();
      else if (next.kind === "restart") {
        for (const { cell, value } of next.meanwhile) world.numbers.set(cell, value);
        sheet = new Sheet(world, options);
      } else if (next.kind === "cancel") {
        budget = next.after;
        try {
          check(next.cell);
        } catch (error) {
          if (!(error instanceof Cancelled)) throw error;
        }
        budget = -1;
      } else {
        // Enough revisions for a collection, over more inputs than there are channels.
        for (let edit = 1; edit < 300; edit++) {
          sheet.setNumber(`iElse${edit % 40}`, edit);
          sheet.value(`iElse${edit % 40}`);
          if (edit % 100 === 0) check(next.cell);
        }
      }
    }
    CELLS.forEach(check);
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});
