// Infers closures and async blocks. What they must be is read from the bounds on the type that is expected of them.
import { isExpression, isPattern, isType, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { dynPredicates, elaborate } from "../signatures/predicates.ts";
import { asyncCallPaths, callPaths, isOneOf } from "../solve/builtin.ts";
import { future, type Predicate, signatureIn, type Type } from "../type.ts";
import { coerce } from "./coerce.ts";
import { inferExpression } from "./expressions.ts";
import type { Inference } from "./inference.ts";
import { Merger } from "./merge.ts";
import { inferPattern } from "./patterns.ts";

export function inferClosure(inference: Inference, node: Node, expected: Type | undefined): Type {
  const { tree, table, lowering } = inference;
  const isAsync = tree.hasToken(node, Token.Async);
  const written = lowering.activeChildren(tree.child(node, Kind.Parameters));
  const deduced = deduceSignature(inference, expected, isAsync);
  const declared = (holder: Node, hint: Type | undefined): Type => {
    const annotation = tree.find(holder, isType);
    if (!annotation) return hint ?? table.fresh();
    const type = inference.written(annotation);
    if (hint) inference.equate(type, hint);
    return type;
  };
  const hints = deduced.parameters?.length === written.length ? deduced.parameters : [];
  const parameters = written.map((parameter, index) => declared(parameter, hints[index]));
  const result = declared(tree.child(node, Kind.ReturnType), deduced.result);
  for (const [index, parameter] of written.entries())
    inferPattern(inference, tree.find(parameter, isPattern), parameters[index]);
  inferFunctionBody(inference, tree.find(node, isExpression), result);
  return { kind: "closure", index: inference.closures++, args: [...parameters, isAsync ? future(result) : result] };
}

export function inferAsyncBlock(inference: Inference, node: Node, expected: Type | undefined): Type {
  const { tree, table } = inference;
  const result = futureOutput(inference, expected) ?? table.fresh();
  inferFunctionBody(inference, tree.child(node, Kind.Block), result);
  return future(result);
}

/** A body that `return` leaves and that `break` cannot. */
export function inferFunctionBody(inference: Inference, body: Node, result: Type): void {
  const { returns, breakables, diverges } = inference;
  const value = new Merger(inference, result);
  inference.returns = value;
  inference.breakables = [];
  inference.diverges = false;
  value.add(inferExpression(inference, body, result));
  coerce(inference, value.type, result);
  inference.returns = returns;
  inference.breakables = breakables;
  inference.diverges = diverges;
}

interface Deduced {
  parameters?: readonly Type[];
  result?: Type;
}

function deduceSignature(inference: Inference, expected: Type | undefined, isAsync: boolean): Deduced {
  const { solver, table } = inference;
  const type = expected && solver.known(expected);
  if (type?.kind === "function-pointer") return signatureIn(type);
  const deduced: Deduced = {};
  for (const { id, args, equals } of boundsOnExpected(inference, type)) {
    const isOutput = id === solver.lang("ops::FnOnce::Output");
    const isAsyncOutput = id === solver.lang("ops::AsyncFnOnce::Output");
    if (!isOutput && !isAsyncOutput && !isOneOf(solver, id, [...callPaths, ...asyncCallPaths])) continue;
    const inputs = table.shallow(solver.normalize(args[1]));
    if (inputs.kind === "tuple") deduced.parameters ??= inputs.args;
    const output = equals && solver.normalize(equals);
    if (isAsync === isAsyncOutput) deduced.result ??= output;
    else if (isAsync) deduced.result ??= futureOutput(inference, output);
  }
  return deduced;
}

function futureOutput(inference: Inference, expected: Type | undefined): Type | undefined {
  const { solver } = inference;
  const type = expected && solver.known(expected);
  if (type?.kind === "future") return type.args[0];
  const outputs = [solver.lang("future::Future::Output"), solver.lang("future::IntoFuture::Output")];
  const output = boundsOnExpected(inference, type).find(({ id }) => outputs.includes(id))?.equals;
  return output && solver.normalize(output);
}

function boundsOnExpected({ db, solver, table }: Inference, type: Type | undefined): Predicate[] {
  if (type?.kind === "dyn") return dynPredicates(db, type);
  if (type?.kind !== "variable") return [];
  const isAbout = ({ args }: Predicate) => table.shallow(args[0]) === type;
  return elaborate(db, solver.obligations.filter(isAbout)).filter(isAbout);
}
