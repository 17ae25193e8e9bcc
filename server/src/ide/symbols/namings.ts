// What one token names or declares, in the unit where it is finally parsed.
import { itemName } from "../../expand/hygiene.ts";
import type { Db } from "../../resolve/inputs.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import { isItemDefinition } from "../../resolve/items/definition.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { isVague } from "../../resolve/names/binding.ts";
import { externCrateBinding } from "../../resolve/names/members.ts";
import { isItem, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import { type Node, none, type Tree } from "../../syntax/tree.ts";
import { attributeNamings, importNamings, macroNamings, renameNamings, visibilityNamings } from "./early-paths.ts";
import { memberNamings } from "./members.ts";
import { isInactive, itemAround, type Occurrence } from "./occurrences.ts";
import { definitionSymbol, type Naming, segmentNaming, type TokenNaming } from "./symbol.ts";
import { namesIn } from "./unit-results.ts";

export function namingsOf(db: Db, occurrence: Occurrence): TokenNaming[] {
  const { unit, token, node } = occurrence;
  const { tree } = unit;
  const parent = tree.parent(node);
  switch (tree.kind(node)) {
    case Kind.Attribute:
      return attributeNamings(db, occurrence);
    case Kind.Segment:
      return tree.start(node) === token ? segmentNamings(db, occurrence) : [];
    case Kind.Lifetime:
      return bodyNamings(db, occurrence);
    case Kind.Name:
      if (tree.kind(parent) === Kind.UseTree) return renameNamings(db, occurrence);
      if (tree.kind(parent) === Kind.Variant || tree.kind(parent) === Kind.Field) return partNamings(db, occurrence);
      return isItem(tree.kind(parent)) ? itemNamings(db, occurrence) : bodyNamings(db, occurrence);
    default:
      return [];
  }
}

function segmentNamings(db: Db, occurrence: Occurrence): TokenNaming[] {
  const { tree } = occurrence.unit;
  switch (tree.kind(tree.parent(tree.parent(occurrence.node)))) {
    case Kind.UseTree:
      return importNamings(db, occurrence);
    case Kind.Visibility:
      return visibilityNamings(db, occurrence);
    case Kind.MacroCall:
    case Kind.MacroExpression:
    case Kind.MacroType:
    case Kind.MacroPattern:
      return macroNamings(db, occurrence);
    default:
      return bodyNamings(db, occurrence);
  }
}

/** A name in a signature or a body. */
function bodyNamings(db: Db, occurrence: Occurrence): TokenNaming[] {
  const { unit, token, node } = occurrence;
  const { tree } = unit;
  const item = itemAround(db, unit.id);
  const names = namesIn(db, unit.id);
  if (item === undefined || names === undefined) return [];
  const target = names.targets.get(token);
  const previous = previousSegment(tree, node);
  const resolved = segmentNaming(target, previous ? names.targets.get(tree.start(previous)) : undefined);
  // A path through a trait names the trait's member, but types may know the impl's.
  if (!isShorthand(tree, node) && (target === undefined || isVague(target) || target.kind.startsWith("associated-"))) {
    const members = memberNamings(db, item.id, occurrence);
    return members.length > 0 ? members : resolved;
  }
  // Each alternative of a pattern declares the one variable that they share.
  const declares =
    target?.token !== undefined && (tree.kind(node) === Kind.Name || tree.kind(tree.parent(node)) === Kind.Label);
  const own = resolved.map((naming) => (declares ? { ...naming, declares } : naming));
  if (!isShorthand(tree, node)) return own;
  return [...own, ...memberNamings(db, item.id, occurrence)].map((naming) => ({ ...naming, shorthand: true }));
}

function previousSegment(tree: Tree, node: Node): Node {
  if (tree.kind(node) !== Kind.Segment) return none;
  const segments = tree.children(tree.parent(node), Kind.Segment);
  return segments[segments.indexOf(node) - 1] ?? none;
}

function isShorthand(tree: Tree, node: Node): boolean {
  const parent = tree.parent(node);
  const isValue = tree.kind(node) === Kind.Segment;
  const field = tree.parent(isValue ? tree.parent(parent) : parent);
  if (!isValue && tree.kind(parent) !== Kind.Binding) return false;
  return tree.kind(field) === (isValue ? Kind.FieldValue : Kind.FieldPattern) && !tree.child(field, Kind.Name);
}

function itemNamings(db: Db, occurrence: Occurrence): Naming[] {
  const { unit, node, token } = occurrence;
  const { tree } = unit;
  const item = tree.parent(node);
  const isOwn = tree.parent(item) === tree.root && isItemDefinition(definitionOf(db, unit.id));
  const id = isOwn ? unit.id : unit.ids.get(item);
  const definition = id && definitionOf(db, id);
  if (!definition || definition.kind === "call" || tree.tokens.kind(token) === Token.Underscore) return [];
  if (definition.kind !== "extern-crate") return [{ symbol: definitionSymbol(definition.id), declares: true }];
  const crate = segmentNaming({ ...externCrateBinding(db, definition), via: undefined });
  if (tree.child(item, Kind.Name) === node) return crate;
  return [{ symbol: { kind: "rename", id: definition.id }, declares: true }, ...crate];
}

/** The name of a variant or of a field, where it is declared. */
function partNamings(db: Db, { unit, node, token }: Occurrence): Naming[] {
  const { tree } = unit;
  const item = definitionOf(db, unit.id);
  if (!isItemDefinition(item) || isInactive(unit, node)) return [];
  const variant = tree.enclosing(node, (kind) => kind === Kind.Variant);
  const variantName = () => itemName(tree.tokens, tree.start(tree.child(variant, Kind.Name)));
  const owner = variant ? contentsOf(db, item.id).named.get(variantName())?.[0]?.id : item.id;
  if (owner === undefined) return [];
  const isVariant = tree.parent(node) === variant;
  const name = tree.tokens.text(token);
  return [{ symbol: isVariant ? definitionSymbol(owner) : { kind: "field", owner, name }, declares: true }];
}
