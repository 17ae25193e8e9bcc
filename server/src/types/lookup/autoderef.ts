// The types that a value can be dereferenced to.
import { sameType } from "../fold.ts";
import type { Solver } from "../solve/solver.ts";
import { projection, type Type } from "../type.ts";

/** rustc's limit is the crate's recursion limit; no real chain comes near this one. */
const stepLimit = 24;

/** The type itself, then each target. A variable or an unknown type is the last. */
export function* autoderef(solver: Solver, start: Type): Generator<Type> {
  const seen: Type[] = [];
  for (let type: Type | undefined = start; type && seen.length < stepLimit; type = dereference(solver, type)) {
    const known = solver.table.resolve(solver.known(type));
    if (seen.some((earlier) => sameType(earlier, known))) return;
    seen.push(known);
    yield known;
    type = known;
  }
}

/** What `*` gives for a reference or a type with `Deref`. The type's top must be resolved. */
export function dereference(solver: Solver, type: Type): Type | undefined {
  if (type.kind === "reference") return type.args[0];
  if (type.kind !== "adt" && type.kind !== "parameter" && type.kind !== "projection") {
    if (type.kind !== "opaque" && type.kind !== "dyn") return undefined;
  }
  const [trait, target] = [solver.lang("ops::Deref"), solver.lang("ops::Deref::Target")];
  if (!trait || !target || solver.holds({ id: trait, args: [type] }) === "no") return undefined;
  return solver.normalize(projection({ id: target, args: [type] }));
}
