// Infers the types in one item's signature and body.
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import type { DefId } from "../../resolve/ids.ts";
import { isExpression, isItem, isPattern, isType, Kind } from "../../syntax/node-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { mapArguments, mapPredicate, sameType } from "../fold.ts";
import type { ItemTypes } from "../results.ts";
import { lowerBounds } from "../signatures/bounds.ts";
import { declaredBounds } from "../signatures/predicates.ts";
import { parameterNodes, typeOfParameter } from "../signatures/signatures.ts";
import { type Type, unknownType, usizeType } from "../type.ts";
import { inferFunctionBody } from "./closures.ts";
import { inferCoerced, inferExpression } from "./expressions.ts";
import { finish } from "./finish.ts";
import { Inference } from "./inference.ts";
import { inferPattern } from "./patterns.ts";

/** It reads the signatures of other items and never their bodies, so typing in a body redoes that body only. */
export const inferItem = defineQuery<Host, DefId, ItemTypes>({
  name: "inferItem",
  result: "derived",
  retain: 256,
  compute(db, id) {
    const inference = new Inference(db, id);
    const { tree, node } = inference.lowering;
    const kind = tree.kind(node);
    if (kind === Kind.Function) inferFunction(inference, node);
    else if (kind === Kind.Const || kind === Kind.Static)
      inferCoerced(inference, tree.find(node, isExpression), inference.written(tree.find(node, isType)));
    for (const names of inference.lowering.names.units.values())
      inference.lowering.inUnit(names, () => inferRest(inference, names.unit.id === id ? node : names.unit.tree.root));
    return finish(inference);
  },
});

function inferFunction(inference: Inference, node: Node): void {
  const { lowering, solver, tree } = inference;
  for (const parameter of parameterNodes(lowering)) {
    const type = solver.normalize(typeOfParameter(lowering, parameter));
    if (tree.kind(parameter) === Kind.SelfParameter)
      inference.unit.locals.set(tree.start(tree.child(parameter, Kind.Name)), type);
    else inferPattern(inference, tree.find(parameter, isPattern), type);
  }
  const result = solver.normalize(lowering.resultOf(node));
  const body = tree.child(node, Kind.Block);
  if (body) inferFunctionBody(inference, body, reveal(inference, result));
}

/** Inside a function, each `impl Trait` of its result is a type to be inferred, which has those bounds. */
function reveal(inference: Inference, type: Type): Type {
  const { solver, db, item } = inference;
  if (type.kind !== "opaque" || type.id !== item) return mapArguments(type, (inner) => reveal(inference, inner));
  const hidden = solver.table.fresh();
  const replace = (inner: Type): Type => {
    if (sameType(inner, type)) return hidden;
    return inner.kind === "opaque" ? reveal(inference, inner) : mapArguments(inner, replace);
  };
  for (const bound of declaredBounds(db, type)) solver.require(solver.normalizePredicate(mapPredicate(bound, replace)));
  return hidden;
}

/** Visits what no body led to: bounds, the types of fields, and the constants in types and on variants. */
function inferRest(inference: Inference, node: Node): void {
  const { tree, lowering, unit } = inference;
  for (let child = tree.first(node); child; child = tree.next(child)) {
    const kind = tree.kind(child);
    if (isItem(kind) || kind === Kind.Attribute || kind === Kind.Error || unit.unit.inactive.has(child)) continue;
    if (isType(kind) && !unit.types.has(child)) lowering.type(child);
    else if (kind === Kind.Bounds && tree.kind(node) !== Kind.AssociatedConstraint)
      lowerBounds(lowering, node, boundedType(inference, node));
    else if (isExpression(kind) && !unit.types.has(child))
      inferExpression(inference, child, tree.kind(node) === Kind.ArrayType ? usizeType : undefined);
    inferRest(inference, child);
  }
}

/** The type that the Bounds among a node's children are on. */
function boundedType({ tree, lowering, unit, item }: Inference, holder: Node): Type {
  if (tree.kind(holder) === Kind.TypeParameter)
    return lowering.parameter(item, tree.start(tree.child(holder, Kind.Name))) ?? unknownType;
  return unit.types.get(tree.kind(holder) === Kind.WherePredicate ? tree.find(holder, isType) : holder) ?? unknownType;
}
