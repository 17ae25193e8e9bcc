// Infers blocks, statements, branches, loops and jumps, and follows where control cannot reach.
import { sameTarget } from "../../resolve/names/binding.ts";
import { isExpression, isPattern, isType, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { boolType, neverType, type Type, unitType, unknownType } from "../type.ts";
import { coerce, tryCoerce } from "./coerce.ts";
import { inferCoerced, inferExpression } from "./expressions.ts";
import type { Breakable, Inference } from "./inference.ts";
import { Merger } from "./merge.ts";
import { inferPattern } from "./patterns.ts";

export function inferBlock(inference: Inference, node: Node, expected: Type | undefined): Type {
  const before = inference.diverges;
  inference.diverges = false;
  const tail = inferStatements(inference, node, true, expected);
  const type = tail ?? (inference.diverges ? neverType : unitType);
  inference.diverges ||= before;
  if (tail === undefined || expected === undefined) return type;
  // The tail is a coercion site.
  const value = Merger.forBranches(inference, expected);
  value.add(tail);
  return value.type;
}

/** Gives the type of the last statement if that is a value. A macro that is not known may have been one, or a jump. */
function inferStatements(inference: Inference, holder: Node, hasTail: boolean, expected?: Type): Type | undefined {
  const { tree, lowering } = inference;
  const statements = lowering.activeChildren(holder);
  let tail: Type | undefined;
  for (const [index, statement] of statements.entries()) {
    const isTerminated = tree.tokens.kind(tree.end(statement) - 1) === Token.Semicolon;
    const isTail = hasTail && index === statements.length - 1 && !isTerminated;
    const kind = tree.kind(statement);
    tail = undefined;
    if (kind === Kind.Let) inferLet(inference, statement);
    else if (kind === Kind.MacroCall) {
      const output = lowering.inExpansion(statement, (root) => [inferStatements(inference, root, isTail, expected)]);
      tail = output ? output[0] : unknownType;
    } else if (kind === Kind.ExpressionStatement) {
      const expression = tree.find(statement, isExpression);
      const mustBeUnit = !isTail && !isTerminated && index < statements.length - 1;
      const type = inferExpression(inference, expression, isTail ? expected : mustBeUnit ? unitType : undefined);
      if (isTail) tail = type;
      else if (mustBeUnit) tryCoerce(inference, type, unitType);
    }
  }
  return tail;
}

function inferLet(inference: Inference, node: Node): void {
  const { tree, table } = inference;
  const annotation = tree.find(node, isType);
  const value = tree.find(node, isExpression);
  let type = annotation ? inference.written(annotation) : table.fresh();
  if (value) {
    const actual = inferExpression(inference, value, annotation ? type : undefined);
    if (annotation || table.shallow(actual).kind === "never") coerce(inference, actual, type);
    else type = actual;
  }
  inferPattern(inference, tree.find(node, isPattern), type);
  const { diverges } = inference;
  inferExpression(inference, tree.first(tree.child(node, Kind.Else)));
  inference.diverges = diverges;
}

export function inferControlFlow(inference: Inference, node: Node, expected: Type | undefined): Type {
  const { tree } = inference;
  const block = tree.child(node, Kind.Block);
  switch (tree.kind(node)) {
    case Kind.If:
      return inferIf(inference, node, expected);
    case Kind.Match:
      return inferMatch(inference, node, expected);
    case Kind.ConstBlock:
      return inferExpression(inference, block, expected);
    case Kind.MarkedBlock: {
      if (!tree.child(node, Kind.Label)) return inferExpression(inference, block, expected);
      const value = Merger.forBranches(inference, expected);
      inBreakable(inference, node, value, () => value.add(inferExpression(inference, block, expected)));
      return value.type;
    }
    case Kind.TryBlock: {
      const type = expected ?? inference.table.fresh();
      inferCoerced(inference, block, inference.libraryProjection("ops::Try::Output", [type]));
      inference.diverges = false;
      return type;
    }
    case Kind.Loop: {
      const value = Merger.forBranches(inference, expected);
      inBreakable(inference, node, value, () => inferCoerced(inference, block, unitType));
      return value.type;
    }
    case Kind.While:
    case Kind.For:
      return inferConditionalLoop(inference, node);
    case Kind.Break:
      return inferBreak(inference, node);
    case Kind.Return: {
      const { returns } = inference;
      const value = tree.first(node);
      const type = value ? inferExpression(inference, value, returns?.expected) : unitType;
      if (!tree.hasToken(node, Token.Do)) returns?.add(type);
      return neverType;
    }
    case Kind.Continue:
      return neverType;
    default:
      return unknownType;
  }
}

function inferIf(inference: Inference, node: Node, expected: Type | undefined): Type {
  const { tree } = inference;
  const condition = tree.first(node);
  const otherwise = tree.first(tree.child(node, Kind.Else));
  inferCoerced(inference, condition, boolType);
  const value = Merger.forBranches(inference, otherwise ? expected : unitType);
  const before = inference.diverges;
  let all = true;
  for (const branch of [tree.next(condition), otherwise]) {
    inference.diverges = false;
    value.add(
      branch && isExpression(tree.kind(branch)) ? inferExpression(inference, branch, value.expected) : unitType,
    );
    all &&= inference.diverges;
  }
  inference.diverges = before || all;
  return value.type;
}

function inferMatch(inference: Inference, node: Node, expected: Type | undefined): Type {
  const { tree, lowering } = inference;
  const scrutinee = inferExpression(inference, tree.first(node));
  const arms = lowering.activeChildren(node, Kind.MatchArm);
  for (const arm of arms) inferPattern(inference, tree.find(arm, isPattern), scrutinee);
  const value = Merger.forBranches(inference, expected);
  const before = inference.diverges;
  let all = true;
  for (const arm of arms) {
    const guard = tree.child(arm, Kind.Guard);
    if (guard) inferCoerced(inference, tree.first(guard), boolType);
    inference.diverges = false;
    value.add(inferExpression(inference, tree.find(arm, isExpression), value.expected));
    all &&= inference.diverges;
  }
  inference.diverges = before || all;
  return value.type;
}

function inferConditionalLoop(inference: Inference, node: Node): Type {
  const { tree } = inference;
  const before = inference.diverges;
  const [head, body] = tree.children(node, isExpression);
  if (tree.kind(node) === Kind.For) {
    const element = inference.libraryProjection("iter::IntoIterator::Item", [inferExpression(inference, head)]);
    inferPattern(inference, tree.find(node, isPattern), element);
  }
  inBreakable(inference, node, undefined, () => {
    if (tree.kind(node) === Kind.While) inferCoerced(inference, head, boolType);
    inferCoerced(inference, body, unitType);
  });
  inference.diverges = before;
  return unitType;
}

function inBreakable(inference: Inference, node: Node, value: Merger | undefined, visit: () => void): void {
  const { tree, lowering, diverges } = inference;
  const label = lowering.target(tree.child(node, Kind.Label));
  const breakable: Breakable = { label, isLoop: tree.kind(node) !== Kind.MarkedBlock, value, isLeft: false };
  inference.breakables.push(breakable);
  visit();
  inference.breakables.pop();
  if (breakable.isLeft) inference.diverges = diverges;
}

function inferBreak(inference: Inference, node: Node): Type {
  const { tree, lowering, breakables } = inference;
  const wanted = lowering.target(tree.child(node, Kind.Lifetime));
  const target = breakables.findLast(({ label, isLoop }) => (wanted ? label && sameTarget(label, wanted) : isLoop));
  const value = tree.find(node, isExpression);
  const type = value ? inferExpression(inference, value, target?.value?.expected) : unitType;
  target?.value?.add(type);
  if (target) target.isLeft = true;
  return neverType;
}
