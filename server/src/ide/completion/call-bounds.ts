// The signature that a type has because of a bound such as `Fn(u8) -> bool`.
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { sameType, sameTypes } from "../../types/fold.ts";
import { langItem } from "../../types/lang-items.ts";
import { autoderef } from "../../types/lookup/autoderef.ts";
import { declaredBounds, dynPredicates, predicatesOf } from "../../types/signatures/predicates.ts";
import { asyncCallPaths, callPaths } from "../../types/solve/builtin.ts";
import { Solver } from "../../types/solve/solver.ts";
import { type Predicate, type Signature, type Type, unitType } from "../../types/type.ts";

/** Through any dereferences. `item` is the one whose generic parameters the type may name. */
export function signatureByBound(db: Db, item: DefId, type: Type): Signature | undefined {
  const traits = [...callPaths, ...asyncCallPaths].map((path) => langItem(db, item, path));
  for (const step of autoderef(new Solver(db, item), type)) {
    const bounds = boundsOf(db, item, step).filter(({ args }) => sameType(args[0], step));
    const call = bounds.find(({ id, args }) => traits.includes(id) && args[1]?.kind === "tuple");
    if (call === undefined) continue;
    const output = bounds.find(({ args, equals }) => equals && sameTypes(args, call.args));
    return { parameters: call.args[1].args, result: output?.equals ?? unitType };
  }
  return undefined;
}

function boundsOf(db: Db, item: DefId, type: Type): readonly Predicate[] {
  if (type.kind === "dyn") return dynPredicates(db, type);
  return type.kind === "opaque" ? declaredBounds(db, type) : predicatesOf(db, item);
}
