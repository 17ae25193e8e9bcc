// Completes a field's name in a struct expression or pattern.
import type { DefId } from "../../resolve/ids.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { isVisibleFrom } from "../../resolve/names/visibility.ts";
import { Kind } from "../../syntax/node-kind.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import { fieldsOf } from "../../types/signatures/signatures.ts";
import { withoutReferences } from "../../types/type.ts";
import { type Place, typesAt } from "./place.ts";
import { type Suggestion, Tier } from "./suggestion.ts";

/** The fields that are not written yet. `field` is the FieldValue or FieldPattern at the cursor. */
export function missingFields(place: Place, field: Node): Suggestion[] {
  const { db, tree, scope } = place;
  const record = tree.parent(field);
  const owner = recordOwner(place, record);
  const written = tree.children(record).flatMap((other) => (other === field ? [] : [writtenFieldName(tree, other)]));
  return (owner ? fieldsOf(db, owner) : []).flatMap(({ name, type, visibility }): Suggestion[] =>
    owner && isVisibleFrom(visibility, scope) && !written.includes(name)
      ? [{ name, kind: "field", tier: Tier.Local, type, symbol: { kind: "field", owner, name } }]
      : [],
  );
}

/** The empty string for a node that is no field. */
export function writtenFieldName(tree: Tree, field: Node): string {
  if (tree.kind(field) !== Kind.FieldValue && tree.kind(field) !== Kind.FieldPattern) return "";
  return tree.name(field) || tree.name(tree.last(field)) || tree.text(tree.last(field));
}

/** The struct, union or variant of a struct expression or pattern, or of a tuple struct pattern. */
export function recordOwner(place: Place, record: Node): DefId | undefined {
  const { db, tree, names } = place;
  const name = tree.start(tree.last(tree.child(record, Kind.Path)));
  const target = names?.targets.get(name);
  if (target && /struct$|variant$|^union$/.test(target.kind)) return target.id;
  const types = typesAt(place);
  const member = types?.members.get(name);
  if (member?.kind === "variant") return member.id;
  const known = types?.types.get(record);
  const type = known && withoutReferences(known);
  return type?.kind === "adt" && definitionOf(db, type.id).kind !== "enum" ? type.id : undefined;
}
