// The syntax that declares a definition or a field, with its attributes.
import { type Attribute, attributesOf, isActive } from "../expand/attributes.ts";
import { type DefId, isRoot } from "../resolve/ids.ts";
import { cfgOf, crateOf, type Db } from "../resolve/inputs.ts";
import { placeOf, type Unit, unitSyntax } from "../resolve/items/units.ts";
import { Kind } from "../syntax/node-kind.ts";
import { type Node, none } from "../syntax/tree.ts";

export interface DeclaredSyntax {
  readonly unit: Unit;
  readonly node: Node;
}

/** For a crate's root, all of its file. A function's body is not parsed. */
export function definitionSyntax(db: Db, id: DefId): DeclaredSyntax {
  if (isRoot(id)) return moduleFileSyntax(db, id);
  const { unit, place } = placeOf(db, id);
  return { unit, node: place.node };
}

export function moduleFileSyntax(db: Db, module: DefId): DeclaredSyntax {
  const unit = unitSyntax(db, module);
  return { unit, node: unit.tree.root };
}

/** The fields of a struct, a union or a variant that `cfg` leaves, by name or by index. */
export function fieldsSyntax(db: Db, owner: DefId): Map<string, DeclaredSyntax> {
  const { unit, node } = definitionSyntax(db, owner);
  const { tree } = unit;
  const options = cfgOf(crateOf(db, owner));
  const list = tree.child(node, Kind.RecordFields) || tree.child(node, Kind.TupleFields);
  const fields = tree.children(list, Kind.Field).filter((field) => isActive(tree, field, options));
  return new Map(fields.map((field, index) => [tree.name(field) || String(index), { unit, node: field }]));
}

export function declaredAttributes(db: Db, { unit, node }: DeclaredSyntax): readonly Attribute[] {
  return attributesOf(unit.tree, node, cfgOf(crateOf(db, unit.id)));
}

export function hasBody(db: Db, id: DefId): boolean {
  const { unit, node } = definitionSyntax(db, id);
  return unit.tree.find(node, (kind) => kind === Kind.TokenTree || kind === Kind.Block) !== none;
}
