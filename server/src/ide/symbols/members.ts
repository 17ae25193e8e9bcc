// The names that only types can resolve: methods, fields and the segments after a type.
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { segmentTokens } from "../../resolve/items/simple-paths.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import type { UnitNames } from "../../resolve/late/walker.ts";
import { isDefined } from "../../resolve/names/binding.ts";
import { Kind } from "../../syntax/node-kind.ts";
import type { TokenNaming } from "./namings.ts";
import type { Occurrence } from "./occurrences.ts";

export function memberNamings(
  db: Db,
  _item: DefId,
  names: UnitNames,
  { unit, node, token }: Occurrence,
): TokenNaming[] {
  const { tree } = unit;
  const field = tree.enclosing(node, (kind) => kind === Kind.FieldValue || kind === Kind.FieldPattern);
  const name = tree.child(field, Kind.Name);
  if (!field || (name && name !== node)) return [];
  const owner = names.targets.get(segmentTokens(tree, tree.child(tree.parent(field), Kind.Path)).at(-1) ?? -1);
  if (!owner || !isDefined(owner) || !["struct", "union", "variant"].includes(definitionOf(db, owner.id).kind))
    return [];
  return [{ symbol: { kind: "field", owner: owner.id, name: tree.tokens.text(token) } }];
}
