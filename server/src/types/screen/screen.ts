// Tells cheaply whether an item is worth inferring for diagnostics. A wrong answer costs time or a missed error only.
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, isCallId, isRoot, sameCrate, unitOf } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { resolveItem } from "../../resolve/late/resolve-item.ts";
import { callDefinition } from "../../resolve/macros/call-state.ts";
import { Kind } from "../../syntax/node-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { Lowering } from "../signatures/lowering.ts";
import { Sketch } from "./sketch.ts";

export interface Screening {
  /** Some method, field or associated item in it may be private or missing. */
  readonly isSuspect: boolean;
  /** The traits that it most likely needs in scope. */
  readonly traits: readonly DefId[];
}

export const screenItem = defineQuery<Host, DefId, Screening>({
  name: "screenItem",
  result: "data",
  compute(db, id) {
    if (isDerived(db, id)) return { isSuspect: false, traits: [] };
    const lowering = new Lowering(db, id, resolveItem(db, id));
    const sketch = new Sketch(lowering);
    const traits = new Set<DefId>();
    let isSuspect = false;
    for (const names of lowering.names.units.values()) {
      lowering.inUnit(names, () => {
        for (const node of names.unit.tree.nodes()) {
          const found = needsTypes(lowering, node) ? sketch.lookUp(node) : undefined;
          isSuspect ||= found?.isSuspect === true;
          if (found?.trait) traits.add(found.trait);
        }
      });
    }
    return { isSuspect, traits: [...traits].sort() };
  },
});

const valueHolders: ReadonlySet<Kind> = new Set([
  Kind.PathExpression,
  Kind.StructExpression,
  Kind.PathPattern,
  Kind.TupleStructPattern,
  Kind.StructPattern,
]);

/** Only what the resolver visited has a rib, which leaves out inactive code and nested items. */
function needsTypes(lowering: Lowering, node: Node): boolean {
  const { tree, current } = lowering;
  const kind = tree.kind(node);
  if (kind === Kind.MethodCall || kind === Kind.FieldAccess) {
    const name = tree.child(node, Kind.Name);
    return name !== 0 && current.ribs.has(tree.start(name)) && isUsers(lowering, name);
  }
  if (kind !== Kind.Path || !valueHolders.has(tree.kind(tree.parent(node)))) return false;
  const last = tree.last(node);
  return current.ribs.has(tree.start(node)) && lowering.target(last) === undefined && isUsers(lowering, last);
}

/** Another crate's macro is taken to get its own names right. But `write!` leaves it to the user to import a trait. */
function isUsers({ tree, item }: Lowering, name: Node): boolean {
  const macro = tree.tokens.context(tree.start(name)).mark?.macro as DefId | undefined;
  return macro === undefined || sameCrate(macro, item) || tree.text(name) === "write_fmt";
}

function isDerived(db: Db, item: DefId): boolean {
  for (let at = item; !isRoot(at); at = unitOf(at))
    if (isCallId(at) && callDefinition(db, at).wants === "derive-macro") return true;
  return false;
}
