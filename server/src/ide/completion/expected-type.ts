// The type that the code around the cursor wants there.
import { definitionOf } from "../../resolve/items/units.ts";
import { isPattern, Kind } from "../../syntax/node-kind.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import type { UnitTypes } from "../../types/results.ts";
import { fieldsOf, signatureOf } from "../../types/signatures/signatures.ts";
import { boolType, isUnit, type Type, withoutReferences } from "../../types/type.ts";
import { signatureByBound } from "./call-bounds.ts";
import { type Place, typesAt } from "./place.ts";
import { recordOwner } from "./record-fields.ts";

/** Without its references, since the user may still add or strip them. */
export function expectedType(place: Place): Type | undefined {
  const { tree } = place;
  const parent = tree.parent(place.node);
  const node = tree.kind(parent) === Kind.Path ? tree.parent(parent) : parent;
  const kind = tree.kind(node);
  const isValue = kind === Kind.PathExpression || kind === Kind.FieldAccess || kind === Kind.MethodCall;
  const types = isValue || isPattern(kind) ? typesAt(place) : undefined;
  const wanted = types && (isValue ? wantedOf(place, types, node) : matchedBy(place, types, node));
  const type = wanted && withoutReferences(wanted);
  return type === undefined || type.kind === "unknown" || isUnit(type) ? undefined : type;
}

/** Whether the path at the cursor is to be a function rather than a call of one, as in `map(u32::from)`. */
export function expectsFunction(place: Place, expected: Type | undefined): boolean {
  const { db, tree, node } = place;
  const value = tree.parent(tree.parent(node));
  if (tree.kind(node) !== Kind.Segment || tree.kind(value) !== Kind.PathExpression) return false;
  if (expected?.kind === "function-pointer") return true;
  const list = tree.parent(value);
  const callee = tree.kind(list) === Kind.Arguments ? typesAt(place)?.calls.get(tree.parent(list))?.id : undefined;
  const declared = callee && signatureOf(db, callee).parameters.at(parameterIndex(tree, value));
  return callee !== undefined && declared !== undefined && signatureByBound(db, callee, declared) !== undefined;
}

/** A method's receiver is its first parameter. */
function parameterIndex(tree: Tree, argument: Node): number {
  const list = tree.parent(argument);
  return tree.children(list).indexOf(argument) + Number(tree.kind(tree.parent(list)) === Kind.MethodCall);
}

function matchedBy({ tree }: Place, { types }: UnitTypes, pattern: Node): Type | undefined {
  const parent = tree.enclosing(tree.parent(pattern), (kind) => kind !== Kind.OrPattern);
  return types.get(tree.kind(parent) === Kind.MatchArm ? tree.first(tree.parent(parent)) : pattern);
}

function wantedOf(place: Place, known: UnitTypes, node: Node): Type | undefined {
  const { db, tree, item } = place;
  const { types, calls } = known;
  const parent = tree.parent(node);
  const isFirst = tree.first(parent) === node;
  const result = () => (item && definitionOf(db, item).kind === "function" ? signatureOf(db, item).result : undefined);
  switch (tree.kind(parent)) {
    case Kind.Arguments:
      return calls.get(tree.parent(parent))?.parameters[parameterIndex(tree, node)];
    case Kind.Let:
      return types.get(tree.find(parent, isPattern));
    case Kind.Binary:
    case Kind.Assignment:
      return isFirst ? undefined : types.get(tree.first(parent));
    case Kind.FieldValue: {
      const owner = recordOwner(place, tree.parent(parent));
      return owner && fieldsOf(db, owner).find(({ name }) => name === tree.name(parent))?.type;
    }
    case Kind.If:
      return isFirst ? boolType : wantedOf(place, known, parent);
    case Kind.While:
    case Kind.Guard:
      return tree.kind(node) === Kind.Block ? undefined : boolType;
    case Kind.Return:
      return tree.enclosing(parent, (kind) => kind === Kind.Closure || kind === Kind.AsyncBlock) ? undefined : result();
    case Kind.Function:
      return result();
    case Kind.ExpressionStatement: {
      const isTail = !tree.next(parent) && tree.end(parent) === tree.end(node);
      return isTail ? wantedOf(place, known, tree.parent(parent)) : undefined;
    }
    case Kind.MatchArm:
    case Kind.Else:
      return wantedOf(place, known, tree.parent(parent));
    case Kind.Borrow:
    case Kind.Group:
    case Kind.Call:
      return wantedOf(place, known, parent);
    default:
      return undefined;
  }
}
