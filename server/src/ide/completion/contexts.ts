// Tells from the syntax at the cursor which kinds of suggestion belong there.
import { definitionOf } from "../../resolve/items/units.ts";
import { isItem, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import { type Node, none } from "../../syntax/tree.ts";
import type { Type } from "../../types/type.ts";
import { afterDot, associatedTypes } from "./associated.ts";
import { inAttribute } from "./attributes.ts";
import type { AutoImports } from "./auto-import.ts";
import { connectingKeywords, expressionKeywords, itemKeywords, typeKeywords, visibilityKeywords } from "./keywords.ts";
import { firstSegment, inPath } from "./paths.ts";
import { isParsed, type Place } from "./place.ts";
import { fitting, positions } from "./positions.ts";
import { missingFields } from "./record-fields.ts";
import { cratesInScope, declaredNamesAt, itemsInScope } from "./scope-names.ts";
import { throughSelf } from "./self-members.ts";
import { keywords, type Suggestion, Tier } from "./suggestion.ts";
import { missingMembers } from "./trait-members.ts";
import { amongTokens } from "./unparsed-tokens.ts";
import { inUseTree } from "./use-trees.ts";
import { unmatchedFirst, variantsOf } from "./variants.ts";

export function suggestionsAt(place: Place, imports: AutoImports, expected: Type | undefined): Suggestion[] {
  const { tree, node, token, part } = place;
  if (!isParsed(place)) return amongTokens(place, imports);
  if (part) return fitting([...declaredNamesAt(place, token, ["value"]), ...itemsInScope(place)], positions.capture);
  const restrictions = visibilityKeywords(place);
  if (restrictions.length > 0) return restrictions;
  const connecting = tree.kind(node) === Kind.Attribute ? [] : connectingKeywords(place);
  if (connecting.length > 0 && tree.kind(node) !== Kind.Name) return connecting;
  switch (tree.kind(node)) {
    case Kind.Attribute:
      return inAttribute(place, imports);
    case Kind.Lifetime:
      return lifetimes(place);
    case Kind.Segment:
      return inSegment(place, imports, expected);
    case Kind.Name:
      return inName(place, imports, expected);
    case Kind.Error:
      return amongTokens(place, imports);
    default:
      return [];
  }
}

function lifetimes(place: Place): Suggestion[] {
  const { tree, node, token } = place;
  const parent = tree.kind(tree.parent(node));
  if (parent === Kind.Label) return [];
  if (parent === Kind.Break || parent === Kind.Continue) return declaredNamesAt(place, token, ["label"]);
  return [...declaredNamesAt(place, token, ["lifetime"]), { name: "'static", kind: "lifetime", tier: Tier.Prelude }];
}

function inSegment(place: Place, imports: AutoImports, expected: Type | undefined): Suggestion[] {
  const { tree, node, token } = place;
  const path = tree.parent(node);
  if (tree.kind(path) === Kind.AssociatedConstraint) return constraints(place, tree.parent(path));
  const user = tree.parent(path);
  const around = tree.parent(user);
  const alone = (suggestions: () => Suggestion[]) =>
    tree.start(path) === token && !tree.next(node) ? suggestions() : [];
  const inside = (position: keyof typeof positions) => inPath(place, path, positions[position], imports);
  switch (tree.kind(user)) {
    case Kind.UseTree:
      return inUseTree(place, imports);
    case Kind.Visibility:
      return inside("module");
    case Kind.PathExpression:
      if (tree.kind(around) === Kind.FieldValue && !tree.child(around, Kind.Name)) return missingFields(place, around);
      return [
        ...inside("value"),
        ...alone(() => [
          ...expressionKeywords(place, user),
          ...variantsOf(place, expected),
          ...(imports.prefix === "" ? [] : throughSelf(place)),
        ]),
      ];
    case Kind.PathType:
      if (tree.kind(around) === Kind.GenericArguments)
        return [...inside("genericArgument"), ...alone(() => [...constraints(place, around), ...typeKeywords(place)])];
      if (tree.kind(around) === Kind.Impl && !tree.child(around, Kind.ImplementedTrait)) return inside("implHead");
      return [...inside("type"), ...alone(() => typeKeywords(place))];
    case Kind.TraitBound:
    case Kind.ImplementedTrait:
    case Kind.QualifiedSelf:
      return inside("trait");
    case Kind.StructExpression:
      return inside("struct");
    case Kind.PathPattern:
    case Kind.StructPattern:
    case Kind.TupleStructPattern:
      return unmatchedFirst(place, inside("pattern"));
    case Kind.Error:
      return [...inside("macro"), ...alone(() => startOfItem(place, around))];
    default:
      return inside("macro");
  }
}

/** `list` is the node that holds the items. */
function startOfItem(place: Place, list: Node): Suggestion[] {
  const { db, tree, unit } = place;
  const holder = tree.kind(list) === Kind.ItemList ? tree.parent(list) : none;
  const id = unit.ids.get(holder);
  const members = id && definitionOf(db, id).kind === "impl" ? missingMembers(place, id) : [];
  return [...members, ...itemKeywords(place, holder)];
}

function inName(place: Place, imports: AutoImports, expected: Type | undefined): Suggestion[] {
  const { db, tree, node, token, unit, scope } = place;
  const parent = tree.parent(node);
  const around = tree.parent(parent);
  const kind = tree.kind(parent);
  if (kind === Kind.FieldAccess || kind === Kind.MethodCall) return afterDot(place, parent, imports);
  if (kind === Kind.FieldValue || kind === Kind.FieldPattern) return missingFields(place, parent);
  if (kind === Kind.ExternCrate && tree.child(parent, Kind.Name) === node)
    return [...cratesInScope(db, scope), { name: "alloc", kind: "module", tier: Tier.Prelude }];
  if (kind === Kind.Field) return tree.start(parent) === token ? keywords("pub") : [];
  if (isItem(kind)) {
    const qualifies = tree.tokens.kind(token - 1) === Token.Const && tree.tokens.kind(token + 1) !== Token.Colon;
    const isOwn = around === tree.root && place.item === unit.id;
    const members = isOwn ? missingMembers(place, definitionOf(db, unit.id).parent, unit.id) : [];
    return [...members, ...(qualifies ? keywords("fn") : [])];
  }
  if (kind !== Kind.Binding) return [];
  if (tree.kind(around) === Kind.FieldPattern && !tree.child(around, Kind.Name)) return missingFields(place, around);
  return inBinding(place, parent, imports, expected);
}

/** A lone name in a pattern may declare a variable, or name a variant or a constant. */
function inBinding(place: Place, binding: Node, imports: AutoImports, expected: Type | undefined): Suggestion[] {
  const { tree, node, token } = place;
  const self = mayBeReceiver(place, binding) ? keywords("self") : [];
  if (tree.start(binding) < token) return self;
  const owner = tree.enclosing(binding, (kind) => [Kind.MatchArm, Kind.LetCondition, Kind.Block].includes(kind));
  const isRefutable = tree.kind(owner) === Kind.MatchArm || tree.kind(owner) === Kind.LetCondition;
  const isNewVariable = !isRefutable && !/^\p{Lu}/u.test(tree.text(node)) && imports.prefix !== "";
  const patterns = isNewVariable ? [] : firstSegment(place, token, positions.pattern, imports);
  const variants = isRefutable ? variantsOf(place, expected) : [];
  return unmatchedFirst(place, [...self, ...patterns, ...keywords("mut ref"), ...variants]);
}

/** The first parameter of an associated function. Up to two tokens precede a receiver's name, as in `&mut self`. */
function mayBeReceiver({ db, tree, token, item }: Place, binding: Node): boolean {
  const parameters = tree.enclosing(binding, (kind) => kind === Kind.Parameters);
  if (item === undefined || tree.kind(tree.parent(parameters)) !== Kind.Function) return false;
  const container = definitionOf(db, definitionOf(db, item).parent).kind;
  return (container === "impl" || container === "trait") && tree.start(tree.first(parameters)) >= token - 2;
}

/** The `Item` of `Iterator<Item = T>`. */
function constraints(place: Place, list: Node): Suggestion[] {
  const { tree, names, node } = place;
  const target = names?.targets.get(tree.start(tree.parent(list)));
  if (target?.kind !== "trait") return [];
  const isWritten = tree.kind(tree.parent(node)) === Kind.AssociatedConstraint;
  return associatedTypes(place, [target.id]).map((found) => ({
    ...found,
    tier: Tier.Local,
    text: isWritten ? undefined : `${found.name} = $0`,
  }));
}
