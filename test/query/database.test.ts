// Which queries run, within one session.
import { describe, expect, test } from "vitest";
import { Cancelled } from "../../server/src/query/cancelled.ts";
import { Database } from "../../server/src/query/database.ts";
import type { Query } from "../../server/src/query/definition.ts";
import { defineQuery } from "../../server/src/query/query.ts";
import { Sheet, worldOf } from "./sheet.ts";

describe("revalidation", () => {
  const diamond = () =>
    new Sheet(
      worldOf({ i1: 1, i2: 4 }, { dTop: ["dLow", "dOther"], dLow: { reads: ["i1"], mask: 1 }, dOther: ["i2"] }),
    );

  test("a result is computed once", () => {
    const sheet = diamond();
    expect(sheet.trace("dTop")).toEqual([5, ["dTop", "dLow", "dOther"]]);
    expect(sheet.trace("dTop")).toEqual([5, []]);
  });

  test("a change runs what it reaches, and an equal result stops it", () => {
    const sheet = diamond();
    sheet.value("dTop");
    sheet.setNumber("i1", 3);
    expect(sheet.trace("dTop")).toEqual([5, ["dLow"]]);
    sheet.setNumber("i1", 2);
    expect(sheet.trace("dTop")).toEqual([4, ["dLow", "dTop"]]);
  });

  test("an input that reads the same changes nothing", () => {
    const sheet = diamond();
    sheet.value("dTop");
    sheet.rereadNumbers();
    expect(sheet.trace("dTop")).toEqual([5, []]);
  });

  test("a digest cuts off early, and a derived result does not", () => {
    const low = { reads: ["i1"], mask: 1 };
    const sheet = new Sheet(worldOf({ i1: 1 }, { d1: ["g"], g: low, d2: ["o"], o: low }));
    sheet.value("d1");
    sheet.value("d2");
    sheet.setNumber("i1", 3);
    expect(sheet.trace("d1")).toEqual([1, ["g"]]);
    expect(sheet.trace("d2")).toEqual([1, ["o", "d2"]]);
  });

  test("a call that is no longer made is not run to check it", () => {
    const sheet = new Sheet(worldOf({ i1: 1, i2: 2 }, { dTop: { guard: "i1", reads: ["dLow"] }, dLow: ["i2"] }));
    sheet.value("dTop");
    sheet.setNumber("i1", 0);
    sheet.setNumber("i2", 4);
    expect(sheet.trace("dTop")).toEqual([0, ["dTop"]]);
  });

  test("from an input's second change on, nodes that do not reach it are not visited", () => {
    const cells = Array.from({ length: 5000 }, (_, index) => `d${index}`);
    const formulas = Object.fromEntries(cells.map((cell) => [cell, ["i2"]]));
    let polls = 0;
    const isCancelled = () => ++polls < 0;
    const sheet = new Sheet(worldOf({}, { ...formulas, dTop: ["i1", "dAll"], dAll: cells }), { isCancelled });
    // Validation polls for cancellation every few hundred nodes, which makes its extent visible.
    const pollsAfterEdit = (value: number) => {
      sheet.setNumber("i1", value);
      polls = 0;
      sheet.value("dTop");
      return polls;
    };
    sheet.value("dTop");
    expect(pollsAfterEdit(1)).toBeGreaterThan(10);
    expect(pollsAfterEdit(2)).toBeLessThan(3);
  });
});

describe("memory", () => {
  test("an evicted result is computed again without counting as a change", () => {
    const sheet = new Sheet(worldOf({ i1: 1 }, { dTop: ["p1", "p2"], p1: ["i1"], p2: ["i1"], dOther: ["i2"] }));
    sheet.value("dTop");
    sheet.value("dOther");
    sheet.setNumber("i2", 1);
    expect(sheet.trace("p1")).toEqual([1, ["p1"]]);
    expect(sheet.trace("dTop")).toEqual([1, []]);
  });

  test("an evicted input that changed unannounced is a change once it is seen", () => {
    const sheet = new Sheet(worldOf({ i1: 1 }, { dTop: ["i1"], dMany: ["i2", "i3", "i4", "i5", "i6", "i7"] }));
    sheet.value("dTop");
    sheet.value("dMany");
    sheet.world.numbers.set("i1", 2);
    expect(sheet.value("i1")).toBe(2);
    expect(sheet.value("dTop")).toBe(2);
  });

  test("nodes that nothing reaches for long are dropped, and those under a used one are not", () => {
    const sheet = new Sheet(
      worldOf({ i2: 2 }, { dTop: ["i1", "dKept"], dKept: ["dDeep"], dDeep: ["i2"], dOnce: ["i2"] }),
    );
    sheet.value("dOnce");
    for (let edit = 0; edit < 300; edit++) {
      sheet.setNumber("i1", edit);
      sheet.value("dTop");
    }
    expect(sheet.trace("dDeep")).toEqual([2, []]);
    expect(sheet.trace("dOnce")).toEqual([2, ["dOnce"]]);
  });
});

describe("cycles", () => {
  test("only the head keeps its result, and it follows what the others read", () => {
    const sheet = new Sheet(worldOf({ i1: 1, i2: 2 }, { d1: ["d2", "i1"], d2: ["d1", "i2"] }));
    expect(sheet.trace("d1")).toEqual([3, ["d1", "d2"]]);
    expect(sheet.trace("d2")).toEqual([3, ["d2"]]);
    sheet.setNumber("i2", 4);
    expect(sheet.value("d2")).toBe(5);
    expect(sheet.value("d1")).toBe(5);
  });

  test("a dense cycle runs each member once", () => {
    const cells = Array.from({ length: 60 }, (_, index) => `d${index}`);
    const sheet = new Sheet(worldOf({}, Object.fromEntries(cells.map((cell) => [cell, cells]))));
    expect(sheet.trace("d0")[1]).toEqual(cells);
  });

  test("a cycle that an edit closes is met during revalidation", () => {
    const sheet = new Sheet(worldOf({ i1: 1, i2: 2 }, { d1: ["d2", "i1"], d2: ["d3"], d3: ["i2"] }));
    sheet.value("d1");
    sheet.setFormula("d3", { reads: ["d1", "i2"] });
    expect(["d1", "d2", "d3"].map((cell) => sheet.value(cell))).toEqual([3, 3, 3]);
  });

  test("without a fallback, the error names the query", () => {
    const loop: Query<null, string, number> = defineQuery({
      name: "loop",
      result: "data",
      compute: (db, key) => loop(db, key),
    });
    expect(() => loop(new Database(null, {}), "k")).toThrow("the query `loop` of `k` depends on itself");
  });
});

describe("throws", () => {
  test("cancellation keeps the results that were finished", () => {
    let budget = 2;
    const world = worldOf({ i1: 1 }, { dTop: ["d1", "d2"], d1: ["i1"], d2: ["i1"] });
    const sheet = new Sheet(world, { isCancelled: () => budget-- === 0 });
    expect(() => sheet.value("dTop")).toThrow(Cancelled);
    expect(sheet.trace("dTop")).toEqual([1, ["dTop", "d2"]]);
  });

  test("a stack overflow leaves no query running", () => {
    const depth: Query<null, string, number> = defineQuery({
      name: "depth",
      result: "data",
      compute: (db, key) => (key === "0" ? 0 : depth(db, String(Number(key) - 1)) + 1),
    });
    const db = new Database(null, {});
    expect(() => depth(db, "50000")).toThrow(RangeError);
    for (let key = 0; key <= 50000; key += 250) expect(depth(db, String(key))).toBe(key);
  });
});

test("two queries cannot share a name", () => {
  expect(() => defineQuery({ name: "data", result: "data", compute: () => 0 })).toThrow("two queries are named `data`");
});
