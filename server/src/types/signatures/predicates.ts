// What items require of their generic arguments, and what follows from a bound.
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { isType, Kind } from "../../syntax/node-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { isLargerThan, sameTypes, substitutePredicate } from "../fold.ts";
import { type Predicate, projection, type Type, type TypeOf, unknownType } from "../type.ts";
import { lowerBound, lowerBounds, selfBoundPaths, traitOutline } from "./bounds.ts";
import { genericsOf, identityArguments, implTypesIn, whereClauses } from "./generics.ts";
import { Lowering } from "./lowering.ts";
import { associatedItemsOf, containerOf } from "./members.ts";

/** An item's bounds and where clauses, after those of its trait or impl. A trait's first is `Self: Trait`. */
export const predicatesOf = defineQuery<Host, DefId, readonly Predicate[]>({
  name: "predicates",
  result: "data",
  compute(db, id): readonly Predicate[] {
    const { kind, parent } = definitionOf(db, id);
    if (kind === "variant") return predicatesOf(db, parent);
    const lowering = new Lowering(db, id);
    const { tree, node, generics } = lowering;
    const predicates = generics.parent ? [...predicatesOf(db, generics.parent)] : [];
    if (kind === "trait") predicates.push({ id, args: identityArguments(db, id) });
    for (const parameter of lowering.activeChildren(tree.child(node, Kind.Generics), Kind.TypeParameter)) {
      const type = lowering.parameter(id, tree.start(tree.child(parameter, Kind.Name)));
      if (type) predicates.push(...lowerBounds(lowering, parameter, type));
    }
    for (const anonymous of implTypesIn(tree, tree.child(node, Kind.Parameters)))
      predicates.push(...lowerBounds(lowering, anonymous, lowering.type(anonymous)));
    for (const clause of whereClauses(tree, node)) {
      if (tree.find(clause, isType) && !lowering.current.unit.inactive.has(clause))
        predicates.push(...lowerBounds(lowering, clause, lowering.typeIn(clause)));
    }
    return predicates;
  },
});

/** Whether an item, or its trait or impl, has a bound that says more than is known. */
export function hasUnresolvedBounds(db: Db, id: DefId): boolean {
  const lowering = new Lowering(db, id);
  const { tree, generics } = lowering;
  const isUnresolved = (node: Node) =>
    tree.kind(node) === Kind.TraitBound && lowering.target(tree.last(tree.child(node, Kind.Path)))?.kind !== "trait";
  const traits = elaborate(db, predicatesOf(db, id)).filter(({ equals }) => !equals);
  return (
    [...tree.nodes()].some(isUnresolved) ||
    traits.some(({ id: trait }) => traitOutline(db, trait).incomplete || associatedItemsOf(db, trait).incomplete) ||
    (generics.parent !== undefined && hasUnresolvedBounds(db, generics.parent))
  );
}

/** The bounds on a trait's `Self`. */
export const superPredicates = defineQuery<Host, DefId, readonly Predicate[]>({
  name: "superPredicates",
  result: "data",
  onCycle: () => [],
  compute(db, trait) {
    const lowering = new Lowering(db, trait);
    const [self] = identityArguments(db, trait);
    return selfBoundPaths(lowering).flatMap((path) => lowerBound(lowering, path, self));
  },
});

/** Supertraits that name each other with ever larger arguments would have no end. */
const elaborationLimit = 512;

/** Some predicates, and all that their supertraits add. */
export function elaborate(db: Db, predicates: readonly Predicate[]): Predicate[] {
  const all: Predicate[] = [];
  const add = (predicate: Predicate): void => {
    if (predicate.args.some((argument) => isLargerThan(argument, elaborationLimit))) return;
    if (!all.some(({ id, args }) => id === predicate.id && sameTypes(args, predicate.args))) all.push(predicate);
  };
  predicates.forEach(add);
  for (let index = 0; index < all.length && index < elaborationLimit; index++) {
    const { id, args, equals } = all[index];
    if (!equals) for (const above of superPredicates(db, id)) add(substitutePredicate(above, args));
  }
  return all;
}

/** The bounds written on an associated type or an `impl Trait`, for the arguments that it has. */
export function declaredBounds(db: Db, type: TypeOf<"projection" | "opaque">): Predicate[] {
  const bounds =
    type.kind === "opaque" ? opaqueBounds(db, `${type.id} ${type.token}`) : associatedTypeBounds(db, type.id);
  return bounds.map((bound) => substitutePredicate(bound, type.args));
}

const associatedTypeBounds = defineQuery<Host, DefId, readonly Predicate[]>({
  name: "associatedTypeBounds",
  result: "data",
  compute(db, id) {
    const lowering = new Lowering(db, id);
    const isSubject = (type: Type): boolean =>
      type.kind === "projection" && (type.id === id || isSubject(type.args[0]));
    return [
      ...lowerBounds(lowering, lowering.node, projection({ id, args: identityArguments(db, id) })),
      ...predicatesOf(db, containerOf(db, id)).filter(({ args }) => isSubject(args[0])),
    ];
  },
});

const opaqueBounds = defineQuery<Host, `${string} ${number}`, readonly Predicate[]>({
  name: "opaqueBounds",
  result: "data",
  compute(db, key) {
    const [id, token] = key.split(" ");
    const lowering = new Lowering(db, id as DefId);
    const { tree } = lowering;
    const node = tree.enclosing(tree.nodeAt(Number(token)), (kind) => kind === Kind.ImplType);
    return lowerBounds(lowering, node, lowering.type(node));
  },
});

/** All that a `dyn` type implements by being one. */
export function dynPredicates(db: Db, type: TypeOf<"dyn">): Predicate[] {
  const count = genericsOf(db, type.id).parameters.length - 1;
  const traits = elaborate(db, [
    { id: type.id, args: [type, ...type.args.slice(0, count)] },
    ...type.markers.map((id) => ({ id, args: [type] })),
  ]);
  const bindings = type.associated.flatMap((id, index) => {
    const trait = traits.find((predicate) => predicate.id === containerOf(db, id));
    return trait ? [{ id, args: trait.args, equals: type.args[count + index] ?? unknownType }] : [];
  });
  return [...traits, ...bindings];
}
