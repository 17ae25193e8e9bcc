// What a type offers: fields and methods after a dot, and variants, functions, constants and types after `::`.
import type { DefId } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { standingOf } from "../../resolve/names/module-members.ts";
import { isExpression, Kind } from "../../syntax/node-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { sameType } from "../../types/fold.ts";
import {
  fieldsOfReceiver,
  itemsOfType,
  methodsOfReceiver,
  type OfferedItem,
  outputOfFuture,
  type Site,
} from "../../types/lookup/receivers.ts";
import { traitAndSupertraits } from "../../types/signatures/bounds.ts";
import { implHeader } from "../../types/signatures/impl-header.ts";
import { type AssociatedItem, associatedItemsOf } from "../../types/signatures/members.ts";
import { declaredBounds, predicatesOf } from "../../types/signatures/predicates.ts";
import { isFloat, isInteger, primitive, type Type, withoutReferences } from "../../types/type.ts";
import type { AutoImports } from "./auto-import.ts";
import { type Place, typesAt } from "./place.ts";
import { membersOfModule } from "./scope-names.ts";
import { isOffered, keywords, type Suggestion, type SuggestionKind, Tier } from "./suggestion.ts";

/** `access` is a FieldAccess or a MethodCall. */
export function afterDot(place: Place, access: Node, imports: AutoImports): Suggestion[] {
  const { db, tree, item, scope } = place;
  const receiver = receiverType(place, access);
  if (item === undefined || receiver === undefined) return [];
  const site = { item, scope };
  const fields = visibleFields(db, site, receiver, tree.kind(access) === Kind.MethodCall ? Tier.Related : Tier.Local);
  const awaits = crateOf(db, item).edition > 2015 && outputOfFuture(db, site, receiver) !== undefined;
  return [
    ...(awaits ? keywords("await", Tier.Local) : []),
    ...fields,
    ...withImports(place, imports, (traits) => methodsOfReceiver(db, site, receiver, traits)),
  ];
}

/** A number whose type nothing has fixed yet is taken to have the type that it would fall back to. */
function receiverType(place: Place, access: Node): Type | undefined {
  const types = typesAt(place);
  const receiver = types?.types.get(place.tree.find(access, isExpression));
  if (receiver && withoutReferences(receiver).kind !== "unknown") return receiver;
  const steps = types?.failures.get(place.token)?.steps ?? [];
  if (steps.some(isInteger)) return primitive("i32");
  return steps.some(isFloat) ? primitive("f64") : undefined;
}

export function visibleFields(db: Db, site: Site, receiver: Type, tier: Tier): Suggestion[] {
  return fieldsOfReceiver(db, site, receiver)
    .filter(({ visible }) => visible)
    .map(({ name, type, member }) => ({
      name,
      kind: "field",
      tier,
      type,
      symbol: member && { kind: "field", owner: member.owner, name },
    }));
}

/** `wantsValues` is false where only a type may follow. */
export function afterType(place: Place, type: Type, wantsValues: boolean, imports: AutoImports): Suggestion[] {
  const { db, item, scope } = place;
  if (item === undefined || type.kind === "unknown") return [];
  const isEnum = type.kind === "adt" && definitionOf(db, type.id).kind === "enum";
  const variants = isEnum ? membersOfModule(db, scope, type.id) : [];
  return [
    ...variants.map((variant) => ({ ...variant, tier: Tier.Local })),
    ...associatedTypes(place, boundsOn(place, item, type)),
    ...(wantsValues ? withImports(place, imports, (traits) => itemsOfType(db, { item, scope }, type, traits)) : []),
  ];
}

export function membersOfTrait(place: Place, trait: DefId): Suggestion[] {
  return associatedItemsOf(place.db, trait).items.flatMap((item) => ofItem(place, item, Tier.Own));
}

/** Those of the traits and of their supertraits. */
export function associatedTypes(place: Place, traits: readonly DefId[]): Suggestion[] {
  const all = new Set(traits.flatMap((trait) => [...traitAndSupertraits(place.db, trait)]));
  return [...all].flatMap((trait) => membersOfTrait(place, trait)).filter(({ kind }) => kind === "associated-type");
}

/** The traits through which `Type::Name` can name a type: the type's bounds, and the trait that is being implemented. */
function boundsOn({ db }: Place, item: DefId, type: Type): DefId[] {
  const owners = [item, definitionOf(db, item).parent].map((id) => definitionOf(db, id));
  const predicates = [
    ...predicatesOf(db, item),
    ...(type.kind === "projection" || type.kind === "opaque" ? declaredBounds(db, type) : []),
    ...owners.flatMap(({ kind, id }) => (kind === "impl" && implHeader(db, id).trait) || []),
  ];
  const own = type.kind === "parameter" && type.name === "Self" ? [type.id] : [];
  return [
    ...own,
    ...predicates
      .filter((bound) => !("equals" in bound && bound.equals) && sameType(bound.args[0], type))
      .map(({ id }) => id),
  ];
}

/** `find` gives what the traits in scope and the type itself offer, or what the given traits do. */
function withImports(
  place: Place,
  imports: AutoImports,
  find: (traits?: readonly DefId[]) => OfferedItem[],
): Suggestion[] {
  const inScope = find().filter(({ visible }) => visible);
  const taken = new Set(inScope.map(({ item }) => item.name));
  const traits = imports.traits();
  const importable = traits.size > 0 ? find([...traits.keys()]) : [];
  return [
    ...inScope.flatMap(({ item, trait }) => ofItem(place, item, trait ? Tier.Related : Tier.Own)),
    ...importable.flatMap(({ item, trait }) => {
      const planned = trait && !taken.has(item.name) && imports.matches(item.name) && traits.get(trait)?.();
      return planned ? ofItem(place, item, Tier.NeedsImport).map((found) => ({ ...found, import: planned })) : [];
    }),
  ];
}

const kinds: Readonly<Record<AssociatedItem["kind"], SuggestionKind>> = {
  method: "method",
  function: "associated-function",
  const: "associated-const",
  type: "associated-type",
};

export function ofItem({ db, scope }: Place, { id, name, kind, container }: AssociatedItem, tier: Tier): Suggestion[] {
  const standing = standingOf(db, id);
  const { unstable } = standingOf(db, container);
  if (!isOffered(db, scope, id, { ...standing, unstable: standing.unstable ?? unstable })) return [];
  return [{ name, kind: kinds[kind], tier, deprecated: standing.deprecated, symbol: { kind: "definition", id } }];
}
