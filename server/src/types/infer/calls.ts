// Infers calls and method calls.

import { Kind } from "../../syntax/node-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { compilerAttribute } from "../compiler-attributes.ts";
import { contains } from "../fold.ts";
import { autoderef } from "../lookup/autoderef.ts";
import type { Callee } from "../results.ts";
import { lowerConstant } from "../signatures/constants.ts";
import { asyncCallPaths, callableSignature, callPaths } from "../solve/builtin.ts";
import { future, isUnsized, isVariable, type Signature, type Type, tuple, unknownType } from "../type.ts";
import { coerce, tryCoerce } from "./coerce.ts";
import { inferExpression, operandsOf } from "./expressions.ts";
import type { Inference } from "./inference.ts";
import { resolveMember } from "./members.ts";

export function inferCall(inference: Inference, node: Node, expected: Type | undefined): Type {
  const { tree } = inference;
  const operands = operandsOf(inference, tree.child(node, Kind.Arguments));
  const type = inferExpression(inference, tree.first(node));
  const callee = calleeOf(inference, type, operands.length);
  if (callee) inference.unit.calls.set(node, callee);
  const hasExtra = callee && operands.length > callee.parameters.length;
  return inferArguments(inference, hasExtra ? withoutConstants(inference, type, operands) : operands, callee, expected);
}

/** Some of the standard library's intrinsics take their const arguments among the ordinary ones. */
function withoutConstants(inference: Inference, callee: Type, operands: readonly Node[]): readonly Node[] {
  if (callee.kind !== "function") return operands;
  const { db, lowering } = inference;
  const places = compilerAttribute(db, callee.id, "rustc_legacy_const_generics") ?? [];
  const constants = places.flatMap((place) => operands[Number(place)] ?? []);
  for (const [index, constant] of constants.entries()) {
    inferExpression(inference, constant);
    inference.table.unify(callee.args[index] ?? unknownType, lowerConstant(lowering, constant));
  }
  return operands.filter((operand) => !constants.includes(operand));
}

export function inferMethodCall(inference: Inference, node: Node, expected: Type | undefined): Type {
  const { tree, solver } = inference;
  const receiver = inferExpression(inference, tree.first(node));
  const name = tree.start(tree.child(node, Kind.Name));
  const method = resolveMember(inference, "method", receiver, name, node, inference.scopeAt(name));
  const signature = method && callableSignature(solver, { kind: "function", ...method });
  if (signature) inference.unit.calls.set(node, { ...signature, id: method.id });
  const operands = operandsOf(inference, tree.child(node, Kind.Arguments));
  const rest = signature && { parameters: signature.parameters.slice(1), result: signature.result };
  return inferArguments(inference, operands, rest, expected);
}

function calleeOf(inference: Inference, type: Type, count: number): Callee | undefined {
  const { solver, table } = inference;
  for (const step of autoderef(solver, type)) {
    const signature = callableSignature(solver, step);
    if (signature) return { ...signature, id: step.kind === "function" ? step.id : undefined };
    if (step.kind === "reference" || step.kind === "unknown" || step.kind === "variable") continue;
    const parameters = table.freshArguments(count);
    const args = [step, tuple(parameters)];
    for (const path of [callPaths[0], asyncCallPaths[0]]) {
      const id = solver.lang(path);
      if (id === undefined || solver.holds({ id, args }) === "no") continue;
      solver.require({ id, args });
      const output = inference.libraryProjection(`${path}::Output`, args);
      return { parameters, result: path === callPaths[0] ? output : future(output) };
    }
  }
  return undefined;
}

/** Closures come last, so that the other arguments have told what they can of their parameters. */
function inferArguments(
  inference: Inference,
  operands: readonly Node[],
  signature: Signature | undefined,
  expected: Type | undefined,
): Type {
  const { tree, solver, table } = inference;
  const hints = signature ? expectedInputs(inference, signature, expected) : [];
  const isClosure = (node: Node): boolean =>
    tree.kind(node) === Kind.Group ? isClosure(tree.first(node)) : tree.kind(node) === Kind.Closure;
  for (const closures of [false, true]) {
    for (const [index, operand] of operands.entries()) {
      if (isClosure(operand) !== closures) continue;
      if (closures) solver.solve();
      const formal = signature ? (signature.parameters[index] ?? table.fresh()) : unknownType;
      const hint = hints[index] ?? formal;
      const type = inferExpression(inference, operand, hint);
      const isTarget = hint !== formal && !isUnsized(table.shallow(hint)) && table.shallow(type).kind !== "never";
      coerce(inference, isTarget && tryCoerce(inference, type, hint) ? hint : type, formal);
    }
  }
  return signature?.result ?? unknownType;
}

/** What the parameters would be if the result were as expected. The result may still be coerced, so nothing is bound. */
export function expectedInputs(
  { table, solver }: Inference,
  { parameters, result }: Signature,
  expected: Type | undefined,
): readonly Type[] {
  if (expected === undefined || parameters.length === 0) return parameters;
  if (!contains(table.resolve(result), ({ kind }) => kind === "variable")) return parameters;
  if (isVariable(solver.known(expected))) return parameters;
  return table.trial(() =>
    table.unify(result, expected) ? parameters.map((parameter) => table.resolve(parameter)) : parameters,
  );
}
