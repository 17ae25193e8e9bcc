// Which queries run after a restart.
import { describe, expect, test } from "vitest";
import { Database } from "../../server/src/query/database.ts";
import { defineQuery } from "../../server/src/query/query.ts";
import { MemoryStore } from "./memory-store.ts";
import { Sheet, type World, worldOf } from "./sheet.ts";

/** Runs one session that asks for the cell and saves, and gives its trace. */
function session(world: World, store: MemoryStore, cell: string, graphName = "sheet") {
  const sheet = new Sheet(world, { store, graphName });
  const trace = sheet.trace(cell);
  sheet.db.save();
  return trace;
}

describe("the project's graph", () => {
  const project = () =>
    worldOf(
      { i1: 1, i2: 4 },
      { dTop: ["dLow", "oOther"], dLow: { reads: ["o1"], mask: 1 }, o1: ["i1"], oOther: ["i2"] },
    );

  test("a second start runs nothing and writes nothing", () => {
    const store = new MemoryStore();
    session(project(), store, "dTop");
    expect(session(project(), store, "dTop")).toEqual([5, []]);
    expect(store.writes).toBe(1);
  });

  test("a derived result is computed when asked for, and its readers stay green", () => {
    const store = new MemoryStore();
    session(project(), store, "dTop");
    const sheet = new Sheet(project(), { store });
    expect(sheet.trace("o1")).toEqual([1, ["o1"]]);
    expect(sheet.trace("dTop")).toEqual([5, []]);
  });

  test("an input that changed in between runs what it reaches, up to an equal result", () => {
    const [world, store] = [project(), new MemoryStore()];
    session(world, store, "dTop");
    world.numbers.set("i1", 3);
    expect(session(world, store, "dTop")).toEqual([5, ["o1", "dLow"]]);
    expect(session(world, store, "dTop")).toEqual([5, []]);
  });

  test("what a session did not touch is carried over", () => {
    const [world, store] = [project(), new MemoryStore()];
    session(world, store, "dTop");
    session(world, store, "dUnrelated");
    expect(session(world, store, "dTop")).toEqual([5, []]);
  });

  test("what many sessions did not touch is dropped", () => {
    const [world, store] = [project(), new MemoryStore()];
    session(world, store, "dLow");
    for (let count = 0; count < 20; count++) session(world, store, `dUnrelated${count}`);
    expect(session(world, store, "dLow")).toEqual([1, ["dLow", "o1"]]);
  });

  test("a node that was out of date when saved still shields its readers", () => {
    const [world, store] = [project(), new MemoryStore()];
    const sheet = new Sheet(world, { store });
    sheet.value("dTop");
    sheet.setNumber("i1", 3);
    sheet.db.save();
    expect(session(world, store, "dTop")).toEqual([5, ["dLow", "o1"]]);
  });

  test("a transient result and all that is built on it are not stored", () => {
    const world = worldOf({ i1: 1 }, { dTop: ["dOdd", "dFine"], dOdd: { reads: [], transient: true }, dFine: ["i1"] });
    const store = new MemoryStore();
    session(world, store, "dTop");
    expect(session(world, store, "dTop")).toEqual([1, ["dTop", "dOdd"]]);
  });

  test("a cancelled save is made up for by the next", () => {
    let isCancelled = false;
    const store = new MemoryStore();
    const sheet = new Sheet(project(), { store, isCancelled: () => isCancelled });
    sheet.value("dTop");
    isCancelled = true;
    sheet.db.save();
    expect(store.writes).toBe(0);
    isCancelled = false;
    sheet.db.save();
    expect(session(project(), store, "dTop")).toEqual([5, []]);
  });

  test("the graph does not grow while someone types new names", () => {
    const store = new MemoryStore();
    const sheet = new Sheet(project(), { store });
    const sizes = Array.from({ length: 1024 }, (_, edit) => {
      sheet.world.formulas.set(`dTypo${1000 + edit}`, { reads: [] });
      sheet.setFormula("dTop", { reads: [`dTypo${1000 + edit}`] });
      sheet.value("dTop");
      if (edit % 64 === 0) sheet.db.save();
      return store.read("graph/sheet")?.length ?? 0;
    });
    expect(sizes[1023]).toBeLessThan(sizes[511] * 1.1);
  });

  test.each([undefined, null, "", "é\u{1f980}\ud800", { list: [1, null] }])("%j survives, under any key", (value) => {
    const store = new MemoryStore();
    const first = new Database<unknown>(value, { store, graphName: "echo" });
    echo(first, "é\n\0");
    first.save();
    expect(echo(new Database<unknown>("computed again", { store, graphName: "echo" }), "é\n\0")).toEqual(value);
  });
});

const echo = defineQuery<unknown, string, unknown>({ name: "echo", result: "data", compute: (db) => db.context });

const absent = defineQuery<World, string, undefined>({ name: "absent", result: "data", compute: () => undefined });

describe("a frozen library's shard", () => {
  const library = () =>
    worldOf(
      { i1: 1, i2: 2 },
      {
        dTop: ["d1@lib"],
        "d1@lib": ["o@lib"],
        "o@lib": ["i1"],
        "d2@lib": ["i2"],
        "dOdd@lib": { reads: [], transient: true },
      },
    );

  test("is never revalidated", () => {
    const sheet = new Sheet(library());
    sheet.value("dTop");
    sheet.setNumber("i1", 8);
    expect(sheet.trace("dTop")).toEqual([1, []]);
  });

  test("serves another project", () => {
    const store = new MemoryStore();
    session(library(), store, "dTop", "one");
    expect(session(library(), store, "dTop", "another")).toEqual([1, ["dTop"]]);
  });

  test("keeps what each of two servers added", () => {
    const store = new MemoryStore();
    const sheets = [new Sheet(library(), { store }), new Sheet(library(), { store })];
    sheets[0].value("d1@lib");
    sheets[1].value("d2@lib");
    for (const sheet of sheets) sheet.db.save();
    expect(session(library(), store, "d1@lib")).toEqual([1, []]);
    expect(session(library(), store, "d2@lib")).toEqual([2, []]);
  });

  test("keeps what a start found to be absent, but not what typing did", () => {
    const store = new MemoryStore();
    const sheet = new Sheet(library(), { store });
    absent(sheet.db, "start@lib");
    sheet.value("i1");
    sheet.setNumber("i1", 5);
    absent(sheet.db, "typo@lib");
    sheet.db.save();
    const executed: string[] = [];
    const { db } = new Sheet(library(), { store, onExecute: (_, key) => executed.push(key) });
    for (const key of ["start@lib", "typo@lib"]) absent(db, key);
    expect(executed).toEqual(["typo@lib"]);
  });

  test("holds nothing transient, and neither does the graph built on it", () => {
    const [world, store] = [library(), new MemoryStore()];
    world.formulas.set("dTop", { reads: ["dOdd@lib"] });
    session(world, store, "dTop");
    expect(session(world, store, "dTop")).toEqual([0, ["dTop", "dOdd@lib"]]);
  });
});
