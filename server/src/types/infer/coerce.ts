// The implicit conversions: from `!`, between pointers, by dereferencing, by unsizing, and to function pointers.

import { definitionOf } from "../../resolve/items/units.ts";
import { contains, substitute } from "../fold.ts";
import { homesOf, traitImplsIn } from "../impls/impl-search.ts";
import { autoderef } from "../lookup/autoderef.ts";
import { dynPredicates } from "../signatures/predicates.ts";
import { fieldsOf } from "../signatures/signatures.ts";
import { callableSignature } from "../solve/builtin.ts";
import { functionPointer, isVariable, type Type, type TypeOf } from "../type.ts";
import type { Inference } from "./inference.ts";

export function coerce(inference: Inference, from: Type, to: Type): void {
  if (!tryCoerce(inference, from, to)) inference.mismatch(from, to);
}

export function tryCoerce(inference: Inference, source: Type, target: Type): boolean {
  const { solver, table } = inference;
  const from = solver.known(source);
  if (from.kind === "never") {
    inference.diverging.push(target);
    return true;
  }
  if (from.args.length === 0 && from.kind !== "function") return table.unify(from, target);
  const to = solver.known(target);
  if (coerceUnsized(inference, from, to)) return true;
  if (isPointer(from) && isPointer(to)) {
    if ((to.mutable && !from.mutable) || (from.kind === "pointer" && to.kind === "reference")) return false;
    if (to.kind === "pointer") return table.unify(from.args[0], to.args[0]);
    for (const step of autoderef(solver, from.args[0])) if (table.unify(step, to.args[0])) return true;
    return false;
  }
  const signature = to.kind === "function-pointer" ? callableSignature(solver, from) : undefined;
  return table.unify(signature ? functionPointer(signature) : from, to);
}

const isPointer = (type: Type): type is TypeOf<"reference" | "pointer"> =>
  type.kind === "reference" || type.kind === "pointer";

function coerceUnsized(inference: Inference, from: Type, to: Type): boolean {
  const { table } = inference;
  if (isPointer(from) && isPointer(to)) {
    const isAllowed = (from.mutable || !to.mutable) && (from.kind === "reference" || to.kind === "pointer");
    return isAllowed && unsize(inference, from.args[0], to.args[0]);
  }
  if (from.kind !== "adt" || to.kind !== "adt" || from.id !== to.id || from.args.length === 0) return false;
  if (!mayHoldUnsized(inference, to.args[0]) || !isSmartPointer(inference, from)) return false;
  // `Box<T>` holds what is unsized; `Pin<P>` and `Cell<P>` hold a pointer to it.
  const [inner, wanted] = [inference.solver.known(from.args[0]), table.shallow(to.args[0])];
  const converts = coerceUnsized(inference, inner, wanted) || unsize(inference, inner, wanted);
  return converts && table.unifyAll(from.args.slice(1), to.args.slice(1));
}

function mayHoldUnsized(inference: Inference, type: Type): boolean {
  return contains(inference.table.resolve(type), ({ kind }) => kind === "dyn" || kind === "slice");
}

function isSmartPointer({ db, solver }: Inference, { id }: TypeOf<"adt">): boolean {
  const trait = solver.lang("ops::CoerceUnsized");
  return trait !== undefined && homesOf(db, id).some((home) => traitImplsIn(db, `${home} ${trait}`)[id]);
}

function unsize(inference: Inference, source: Type, target: Type): boolean {
  const { db, solver, table } = inference;
  const to = table.shallow(target);
  if (to.kind !== "slice" && to.kind !== "dyn" && to.kind !== "adt") return false;
  const from = solver.known(source);
  if (to.kind === "slice") return from.kind === "array" && table.unify(from.args[0], to.args[0]);
  if (to.kind === "dyn") {
    if (isVariable(from) && !isKnownSized(inference, from)) return false;
    if (from.kind === "dyn" && from.id === to.id) return table.unifyAll(from.args, to.args);
    const own = dynPredicates(db, to).filter(({ id }) => id === to.id || to.associated.includes(id));
    for (const { id, args, equals } of own) solver.require({ id, args: [from, ...args.slice(1)], equals });
    return true;
  }
  if (from.kind !== "adt" || to.kind !== "adt" || from.id !== to.id || !mayHoldUnsized(inference, to)) return false;
  if (definitionOf(db, to.id).kind !== "struct") return false;
  // A struct is unsized with its last field.
  const tail = fieldsOf(db, to.id).at(-1)?.type;
  const isOwn = (index: number) => tail && contains(tail, (part) => part.kind === "parameter" && part.index === index);
  if (!tail || !to.args.some((_, index) => isOwn(index))) return false;
  if (!unsize(inference, substitute(tail, from.args), substitute(tail, to.args))) return false;
  return to.args.every((argument, index) => isOwn(index) || table.unify(argument, from.args[index]));
}

/** A variable that some value has as its type cannot turn out to be the `dyn` type itself. */
function isKnownSized({ unit, table }: Inference, variable: Type): boolean {
  for (const type of unit.types.values()) if (table.shallow(type) === variable) return true;
  return false;
}
