// A spreadsheet on the engine: its formulas are an input too, so that any graph of queries can be written as data.
import { Database, type DatabaseOptions } from "../../server/src/query/database.ts";
import type { Query, QueryDefinition, Reader } from "../../server/src/query/definition.ts";
import { defineInput, defineQuery } from "../../server/src/query/query.ts";

/** A cell's name starts with the letter of its query; `i` is a number that the user typed. */
export interface Formula {
  readonly reads: readonly string[];
  /** The other cells are read only if this one is odd. */
  readonly guard?: string;
  /** Keeps only these bits, so that different arguments can give equal results. */
  readonly mask?: number;
  readonly transient?: boolean;
}

export interface World {
  readonly numbers: Map<string, number>;
  readonly formulas: Map<string, Formula>;
}

const number = defineInput({
  name: "number",
  read: (world: World, cell: string) => world.numbers.get(cell) ?? 0,
  digest: String,
  retain: 3,
});

const formula = defineInput({
  name: "formula",
  read: (world: World, cell: string): Formula => world.formulas.get(cell) ?? { reads: [] },
  digest: (value) => JSON.stringify(value),
});

/** A cell is the union of the bits that it reads, which is the same wherever a cycle is entered. */
function evaluate(read: (cell: string) => number, { reads, guard, mask = -1 }: Formula): number {
  if (guard !== undefined && read(guard) % 2 === 0) return 0;
  return reads.reduce((bits, cell) => bits | read(cell), 0) & mask;
}

function cellQuery(name: string, result: QueryDefinition<World, string, number>["result"], retain?: number) {
  const compute = (db: Reader<World>, cell: string): number => {
    const own = formula(db, cell);
    if (own.transient) db.markTransient();
    return evaluate((other) => valueIn(db, other), own);
  };
  return defineQuery({ name, compute, result, retain, onCycle: () => 0 });
}

const queries: Record<string, Query<World, string, number>> = {
  i: number,
  d: cellQuery("data", "data"),
  e: cellQuery("evicted data", "data", 1),
  o: cellQuery("derived", "derived"),
  p: cellQuery("evicted derived", "derived", 1),
  g: cellQuery("digested", String),
  h: cellQuery("evicted digested", String, 1),
};

function valueIn(db: Reader<World>, cell: string): number {
  return queries[cell[0]](db, cell);
}

export function worldOf(numbers: Record<string, number>, formulas: Record<string, Formula | string[]>): World {
  return {
    numbers: new Map(Object.entries(numbers)),
    formulas: new Map(Object.entries(formulas).map(([cell, it]) => [cell, Array.isArray(it) ? { reads: it } : it])),
  };
}

/** The value by plain search, with no engine. */
export function expectedValue(world: World, cell: string, path: readonly string[] = []): number {
  if (cell[0] === "i") return world.numbers.get(cell) ?? 0;
  if (path.includes(cell)) return 0;
  return evaluate((other) => expectedValue(world, other, [...path, cell]), world.formulas.get(cell) ?? { reads: [] });
}

/** One session over a world. A cell with `@library` in its name is frozen. */
export class Sheet {
  readonly db: Database<World>;
  private executed: string[] = [];

  constructor(
    readonly world: World,
    options: DatabaseOptions = {},
  ) {
    this.db = new Database(world, {
      graphName: "sheet",
      shardOf: (cell) => cell.split("@")[1],
      onExecute: (_, cell) => this.executed.push(cell),
      ...options,
    });
  }

  value(cell: string): number {
    return valueIn(this.db, cell);
  }

  /** The value, and the cells that ran for it in the order of their starts. */
  trace(cell: string): [number, string[]] {
    this.executed = [];
    return [this.value(cell), this.executed];
  }

  setNumber(cell: string, value: number): void {
    this.world.numbers.set(cell, value);
    this.db.invalidate(number, cell);
  }

  setFormula(cell: string, value: Formula): void {
    this.world.formulas.set(cell, value);
    this.db.invalidate(formula, cell);
  }

  rereadNumbers(): void {
    this.db.invalidateAll(number);
  }
}
