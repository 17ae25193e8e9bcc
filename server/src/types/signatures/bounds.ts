// Lowers trait bounds, and finds the bound that gives `T::Name` its meaning.
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { isExpression, isType, Kind } from "../../syntax/node-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { type Predicate, projection, type TraitRef, type Type, type TypeOf, unknownType } from "../type.ts";
import { lowerConstant } from "./constants.ts";
import { whereClauses } from "./generics.ts";
import { Lowering } from "./lowering.ts";
import { associatedItem } from "./members.ts";
import { elaborate } from "./predicates.ts";
import { lowerArguments } from "./type-paths.ts";

function traitAt(lowering: Lowering, path: Node): DefId | undefined {
  const target = lowering.target(lowering.tree.last(path));
  return target?.kind === "trait" || target?.kind === "trait-alias" ? target.id : undefined;
}

export function lowerTraitRef(lowering: Lowering, path: Node, selfType: Type, inValue = false): TraitRef | undefined {
  const id = traitAt(lowering, path);
  return id && { id, args: lowerArguments(lowering, id, lowering.tree.last(path), [selfType], inValue) };
}

/** The trait, then what its arguments say of associated types. */
export function lowerBound(lowering: Lowering, path: Node, selfType: Type): Predicate[] {
  const { tree, db } = lowering;
  const trait = lowerTraitRef(lowering, path, selfType);
  if (trait === undefined) return [];
  const predicates: Predicate[] = [trait];
  const segment = tree.last(path);
  const parenthesized = tree.child(segment, Kind.ParenthesizedArguments);
  const output = parenthesized ? supertraitDeclaring(db, trait, "Output") : undefined;
  if (output) predicates.push({ ...output, equals: lowering.resultOf(parenthesized) });
  for (const constraint of tree.children(tree.child(segment, Kind.GenericArguments), Kind.AssociatedConstraint)) {
    const name = tree.first(constraint);
    const found = supertraitDeclaring(db, trait, tree.text(name));
    if (found === undefined) continue;
    const applied = { id: found.id, args: lowerArguments(lowering, found.id, name, found.args) };
    lowering.observer?.noteAssociatedType(tree.start(name), applied);
    const value = tree.next(name);
    if (isType(tree.kind(value))) predicates.push({ ...applied, equals: lowering.type(value) });
    else if (isExpression(tree.kind(value))) predicates.push({ ...applied, equals: lowerConstant(lowering, value) });
    else predicates.push(...lowerBounds(lowering, constraint, projection(applied)));
  }
  return predicates;
}

/** The predicates of the Bounds among a node's children. */
export const lowerBounds = (lowering: Lowering, holder: Node, selfType: Type): Predicate[] =>
  lowering.boundPaths(holder).flatMap((path) => lowerBound(lowering, path, selfType));

export function lowerDyn(lowering: Lowering, paths: readonly Node[]): Type {
  const bounds = paths.map((path) => lowerBound(lowering, path, unknownType));
  if (bounds.length === 0 || bounds.some((bound) => bound.length === 0)) return unknownType;
  const [principal, ...rest] = bounds.find(([{ id }]) => !traitOutline(lowering.db, id).isAuto) ?? bounds[0];
  const bindings = rest.filter(({ equals }) => equals).sort((one, other) => (one.id < other.id ? -1 : 1));
  return {
    kind: "dyn",
    id: principal.id,
    associated: bindings.map(({ id }) => id),
    markers: bounds.map(([{ id }]) => id).filter((id) => id !== principal.id),
    args: [...principal.args.slice(1), ...bindings.flatMap(({ equals }) => equals ?? [])],
  };
}

interface TraitOutline {
  readonly isAuto: boolean;
  readonly supertraits: readonly DefId[];
  /** A supertrait could not be resolved. */
  readonly incomplete: boolean;
}

/** What can be said of a trait without lowering any type. */
export const traitOutline = defineQuery<Host, DefId, TraitOutline>({
  name: "traitOutline",
  result: "data",
  compute(db, id) {
    const lowering = new Lowering(db, id);
    const { tree, node } = lowering;
    const supertraits = selfBoundPaths(lowering).map((path) => traitAt(lowering, path));
    return {
      isAuto: tree.tokens.text(tree.start(tree.child(node, Kind.Name)) - 2) === "auto",
      supertraits: supertraits.flatMap((trait) => trait ?? []),
      incomplete: supertraits.includes(undefined),
    };
  },
});

/** The paths of a trait's supertraits. */
export function selfBoundPaths(lowering: Lowering): Node[] {
  const clauses = clausesOn(lowering, (subject) => lowering.target(subject)?.kind === "self-type");
  return [lowering.node, ...clauses].flatMap((holder) => lowering.boundPaths(holder));
}

/** The where clauses whose subject is a lone name that passes a test. */
function clausesOn(lowering: Lowering, test: (segment: Node) => boolean): Node[] {
  const { tree } = lowering;
  return whereClauses(tree, lowering.node).filter((clause) => {
    let subject = tree.find(clause, isType);
    while (tree.kind(subject) === Kind.GroupType) subject = tree.first(subject);
    const path = tree.kind(subject) === Kind.PathType ? tree.children(tree.first(subject)) : [];
    return path.length === 1 && test(path[0]);
  });
}

/** A trait and all the traits above it. */
export function traitAndSupertraits(db: Db, trait: DefId): Set<DefId> {
  const traits = new Set([trait]);
  for (const id of traits) for (const above of traitOutline(db, id).supertraits) traits.add(above);
  return traits;
}

const declaresType = (db: Db, trait: DefId, name: string): boolean =>
  [...traitAndSupertraits(db, trait)].some((id) => associatedItem(db, id, name, true));

/** The associated type of a name in a trait or above it, with the arguments of the trait that declares it. */
export function supertraitDeclaring(db: Db, trait: TraitRef, name: string): TraitRef | undefined {
  const own = associatedItem(db, trait.id, name, true);
  if (own) return { id: own.id, args: trait.args };
  for (const { id, args, equals } of declaresType(db, trait.id, name) ? elaborate(db, [trait]) : []) {
    const item = equals ? undefined : associatedItem(db, id, name, true);
    if (item) return { id: item.id, args };
  }
  return undefined;
}

/** As `supertraitDeclaring`, among the bounds of a parameter. Only the bound that has the name is lowered. */
export function boundDeclaring(lowering: Lowering, type: Type, name: string): TraitRef | undefined {
  if (type.kind !== "parameter") return undefined;
  const { db, generics } = lowering;
  const isSelf = generics.parameters[type.index]?.kind === "self";
  const own = isSelf ? associatedItem(db, type.id, name, true) : undefined;
  if (own) return { id: own.id, args: traitArguments(lowering, type.id) };
  const found = lowering.inOwnUnit(() => writtenBoundDeclaring(lowering, type, name));
  if (found || generics.parent === undefined || type.index >= generics.inherited) return found;
  return writtenBoundDeclaring(new Lowering(db, generics.parent), type, name);
}

const traitArguments = (lowering: Lowering, trait: DefId): Type[] =>
  lowering.generics.parameters.flatMap(({ owner, token }) =>
    owner === trait ? (lowering.parameter(owner, token) ?? []) : [],
  );

function writtenBoundDeclaring(lowering: Lowering, type: TypeOf<"parameter">, name: string): TraitRef | undefined {
  const { tree, db, boundsInProgress } = lowering;
  const { kind, owner, token } = lowering.generics.parameters[type.index];
  const isSubject = (node: Node): boolean => {
    const target = lowering.target(node);
    return target?.id === owner && (kind === "self" ? target.kind === "self-type" : target.token === token);
  };
  const declarations = tree
    .children(tree.child(lowering.node, Kind.Generics))
    .filter((parameter) => isSubject(tree.child(parameter, Kind.Name)));
  if (kind === "self" && owner === lowering.item) declarations.push(lowering.node);
  for (const path of [...declarations, ...clausesOn(lowering, isSubject)].flatMap((at) => lowering.boundPaths(at))) {
    const id = traitAt(lowering, path);
    if (id === undefined || boundsInProgress.has(path) || !declaresType(db, id, name)) continue;
    boundsInProgress.add(path);
    const trait = lowerTraitRef(lowering, path, type);
    boundsInProgress.delete(path);
    return trait && supertraitDeclaring(db, trait, name);
  }
  return undefined;
}
