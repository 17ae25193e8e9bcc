// Works out what an associated type is.
import { sameTypes, substitute } from "../fold.ts";
import { genericsOf } from "../signatures/generics.ts";
import { associatedItem, containerOf, nameOfItem } from "../signatures/members.ts";
import { declaredType } from "../signatures/signatures.ts";
import { isVariable, projection, type TraitRef, type Type, unknownType } from "../type.ts";
import { agree, confirm, matchingBounds, select } from "./select.ts";
import type { Solver } from "./solver.ts";

/** The projection itself if it stands for no other type, as `T::Item` does where `T` is a parameter. */
export function project(solver: Solver, goal: TraitRef, depth: number): Type | "maybe" | "no" {
  const { db, table } = solver;
  const self = table.shallow(goal.args[0]);
  if (self.kind === "unknown") return unknownType;
  if (isVariable(self)) return "maybe";
  const bounds = matchingBounds(solver, goal, depth);
  if (bounds.length > 0) {
    if (!agree(solver, goal, bounds)) return "maybe";
    const [{ args, equals = unknownType }] = bounds;
    table.unifyAll(args, goal.args);
    const isItself = equals.kind === "projection" && equals.id === goal.id && sameTypes(equals.args, args);
    return isItself ? equals : solver.normalize(equals, depth + 1);
  }
  const trait = containerOf(db, goal.id);
  const { inherited } = genericsOf(db, goal.id);
  const traitRef = { id: trait, args: goal.args.slice(0, inherited) };
  const selected = select(solver, traitRef, depth);
  if (typeof selected === "string") return selected;
  const args = confirm(solver, traitRef, selected, depth);
  if (args === undefined) return "no";
  if (selected.kind === "unknown") return unknownType;
  const name = nameOfItem(db, goal.id);
  if (selected.kind === "impl") {
    const own = associatedItem(db, selected.id, name, true);
    const value = own
      ? substitute(declaredType(db, own.id), [...args, ...goal.args.slice(inherited)])
      : substitute(declaredType(db, goal.id), goal.args);
    return solver.normalize(value, depth + 1);
  }
  if (selected.kind === "builtin" && selected.output && (name === "Output" || name === "Metadata"))
    return solver.normalize(selected.output, depth + 1);
  return projection(goal);
}
