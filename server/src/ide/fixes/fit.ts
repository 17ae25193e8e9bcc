// How well an item suits a place where a missing name is used.
import { plainName } from "../../expand/hygiene.ts";
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import { definitionOf, placeOf, type Unit } from "../../resolve/items/units.ts";
import { isDefined, isModuleLike, isVague, namespaces, type Target } from "../../resolve/names/binding.ts";
import { memberSeenFrom } from "../../resolve/names/members.ts";
import type { Member } from "../../resolve/names/module-members.ts";
import { isVisibleFrom } from "../../resolve/names/visibility.ts";
import { finalStage } from "../../resolve/stage.ts";
import { isExpression, isType, Kind } from "../../syntax/node-kind.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import { itemsOfType } from "../../types/lookup/receivers.ts";
import { declaredType } from "../../types/signatures/signatures.ts";
import { writtenFieldName } from "../completion/record-fields.ts";
import type { FaultyPath } from "./faulty-path.ts";

/** `unlikely` would resolve, and then fail the type check. */
export type Fit = "good" | "unlikely" | "wrong";

/** Puts a member in the place of the path's segment `index`. */
export function fitOf(db: Db, use: FaultyPath, index: number, member: Member): Fit {
  const { path, expected, scope } = use;
  const last = path.segments.length - 1;
  if (member.namespace !== (index < last ? "type" : (expected?.namespace ?? member.namespace))) return "wrong";
  const lastSpaces = expected ? [expected.namespace] : namespaces;
  let target: Target = member;
  for (let at = index + 1; at <= last; at++) {
    const name = plainName(path.segments[at]);
    const spaces = at < last ? (["type"] as const) : lastSpaces;
    const { id } = target;
    const inner = (isModuleLike(target) ? spaces : [])
      .map((namespace) => memberSeenFrom(db, scope, id, name, namespace, finalStage))
      .find((found) => found && isVisibleFrom(found.visibility, scope));
    if (inner === undefined) return associatedFit(db, use, target, name);
    if (isVague(inner)) return "good";
    target = inner;
  }
  if (expected === undefined) return use.import?.form === "single" || isModuleLike(target) ? "good" : "wrong";
  if (!expected.accepts.has(target.kind)) return "wrong";
  return use.syntax && !suitsSyntax(db, use.syntax.unit, use.syntax.node, target) ? "unlikely" : "good";
}

/** The segment after a type or a trait. A trait that is not in scope may still give a type the name. */
function associatedFit(db: Db, { import: import_, scope }: FaultyPath, owner: Target, name: string): Fit {
  if (import_ || owner.kind === "module" || owner.kind === "variant") return "wrong";
  if (!["struct", "enum", "union", "type-alias"].includes(owner.kind)) return "unlikely";
  const type = declaredType(db, owner.id);
  const isEnum = type.kind === "adt" && definitionOf(db, type.id).kind === "enum";
  const isVariant = isEnum && contentsOf(db, type.id).named.has(name);
  const items = isVariant ? [] : itemsOfType(db, { item: owner.id, scope }, type);
  return isVariant || items.some(({ item, visible }) => visible && item.name === name) ? "good" : "unlikely";
}

/** Compares what is written around a path with the declaration: arguments, fields and members. */
export function suitsSyntax(db: Db, { id, tree }: Unit, path: Node, target: Target): boolean {
  if (!isDefined(target) || target.kind === "module") return true;
  const { unit, place } = placeOf(db, target.id);
  const declared = unit.tree;
  const parent = tree.parent(path);
  const around = tree.parent(parent);
  switch (tree.kind(parent)) {
    case Kind.PathType:
      return target.kind !== "trait" && takesArguments(tree, path, declared, place.node);
    case Kind.TraitBound:
      return takesArguments(tree, path, declared, place.node);
    case Kind.ImplementedTrait:
      return takesArguments(tree, path, declared, place.node) && hasMembers(db, id, target.id);
    case Kind.StructExpression:
    case Kind.StructPattern: {
      const fields = declared.children(declared.child(place.node, Kind.RecordFields)).map((at) => declared.name(at));
      const written = tree.children(parent, (kind) => kind === Kind.FieldValue || kind === Kind.FieldPattern);
      return target.kind === "type-alias" || written.every((field) => fields.includes(writtenFieldName(tree, field)));
    }
    case Kind.PathExpression: {
      if (tree.kind(around) !== Kind.Call) return true;
      if (target.kind.startsWith("unit-")) return false;
      const parameters = declared.child(place.node, Kind.Parameters) || declared.child(place.node, Kind.TupleFields);
      return !parameters || declared.children(parameters).length === tree.children(tree.last(around)).length;
    }
    default:
      return true;
  }
}

function takesArguments(tree: Tree, path: Node, declared: Tree, item: Node): boolean {
  if (tree.child(tree.last(path), Kind.ParenthesizedArguments)) return true;
  const isArgument = (kind: Kind) => isType(kind) || isExpression(kind);
  const given = tree.child(tree.last(path), Kind.GenericArguments);
  const generics = declared.child(item, Kind.Generics);
  const parameters = declared.children(generics, (kind) => kind !== Kind.LifetimeParameter);
  const hasDefault = (parameter: Node) =>
    declared.find(parameter, declared.kind(parameter) === Kind.ConstParameter ? isExpression : isType);
  const count = tree.children(given, isArgument).length;
  const lifetimes = tree.children(given, Kind.Lifetime).length;
  return (
    count <= parameters.length &&
    count >= parameters.filter((parameter) => !hasDefault(parameter)).length &&
    (lifetimes === 0 || lifetimes === declared.children(generics, Kind.LifetimeParameter).length)
  );
}

function hasMembers(db: Db, impl: DefId, trait: DefId): boolean {
  const { named } = contentsOf(db, trait);
  return [...contentsOf(db, impl).named.keys()].every((name) => named.has(name));
}
