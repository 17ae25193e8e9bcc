// The types that are worth showing after a binding or a line of a chain, and how they are spelled there.

import { type DefId, isWithin } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { isExpression, isType, Kind } from "../../syntax/node-kind.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import { displayType } from "../../types/display.ts";
import { langItem } from "../../types/lang-items.ts";
import { nameOfItem } from "../../types/signatures/members.ts";
import { Solver } from "../../types/solve/solver.ts";
import { projection, type Type } from "../../types/type.ts";
import { patternOwner } from "../symbols/declaration.ts";
import { itemAround, type Occurrence } from "../symbols/occurrences.ts";
import { typesIn } from "../symbols/unit-results.ts";

/** The type of the variable that a token declares, unless the code says it already. */
export function boundType(db: Db, occurrence: Occurrence): Type | undefined {
  const { tree } = occurrence.unit;
  const binding = tree.parent(occurrence.node);
  if (tree.kind(occurrence.node) !== Kind.Name || tree.kind(binding) !== Kind.Binding) return undefined;
  const owner = patternOwner(tree, binding);
  if (tree.find(owner, isType)) return undefined;
  const type = typesIn(db, occurrence.unit.id)?.locals.get(occurrence.token);
  if (type === undefined || type.kind === "unknown") return undefined;
  const value = tree.kind(owner) === Kind.Let && tree.parent(binding) === owner && tree.find(owner, isExpression);
  if (value && tree.kind(value) === Kind.Closure) return undefined;
  const isPlain = type.kind === "adt" && type.args.length === 0;
  return value && isPlain && constructs(tree, value, nameOfItem(db, type.id)) ? undefined : type;
}

/** `Jar { .. }`, `Jar(..)`, `Jar::Empty` or `Jar::new(..)`. */
function constructs(tree: Tree, value: Node, name: string): boolean {
  const callee = tree.kind(value) === Kind.Call ? tree.first(value) : value;
  const segments = tree.children(tree.child(callee, Kind.Path), Kind.Segment);
  return segments.slice(-2).some((segment) => tree.text(segment) === name);
}

/** The type of what stands before a `.`. */
export function receiverType(db: Db, { unit, node }: Occurrence): Type | undefined {
  const { tree } = unit;
  if (![Kind.MethodCall, Kind.FieldAccess, Kind.Await].includes(tree.kind(node))) return undefined;
  const type = typesIn(db, unit.id)?.types.get(tree.first(node));
  return type?.kind === "unknown" ? undefined : type;
}

/** A longer type is shown with its inner parts left out. */
const longestType = 40;

export function shortType(db: Db, { unit }: Occurrence, type: Type): string {
  const item = adaptedItem(db, unit.id, type);
  const spell = (depth?: number) => displayType(db, item ?? type, { unknown: "_", depth });
  let text = spell();
  for (let depth = 4; depth > 0 && text.length > longestType; depth--) text = spell(depth);
  return item ? `impl Iterator<Item = ${text}>` : text;
}

/** What one of the adapters in `core::iter` yields. Its own type only retells the calls that made it. */
function adaptedItem(db: Db, unit: DefId, type: Type): Type | undefined {
  const owner = itemAround(db, unit);
  if (owner === undefined || type.kind !== "adt") return undefined;
  const [module, associated] = ["iter", "iter::Iterator::Item"].map((path) => langItem(db, unit, path));
  if (module === undefined || associated === undefined || !isWithin(type.id, module)) return undefined;
  const item = new Solver(db, owner.id).normalizeAlone(projection({ id: associated, args: [type] }));
  return item.kind === "unknown" || item.kind === "projection" ? undefined : item;
}
