// Infers an expression. An expectation is a hint from above; only a coercion makes it binding.
import { isExpression, isPattern, isType, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { isLargerThan, sizeLimit } from "../fold.ts";
import { lowerConstant } from "../signatures/constants.ts";
import {
  array,
  boolType,
  constant,
  pointer,
  reference,
  type Type,
  tuple,
  unitType,
  unknownType,
  usizeType,
} from "../type.ts";
import { inferCall, inferMethodCall } from "./calls.ts";
import { inferAsyncBlock, inferClosure } from "./closures.ts";
import { coerce, tryCoerce } from "./coerce.ts";
import { inferBlock, inferControlFlow } from "./control-flow.ts";
import { inferFieldAccess, inferStructExpression } from "./fields.ts";
import type { Inference } from "./inference.ts";
import { literalType } from "./literals.ts";
import { Merger } from "./merge.ts";
import { inferAssignment, inferBinary, inferIndex, inferUnary } from "./operators.ts";
import { inferValuePath } from "./paths.ts";
import { inferPattern } from "./patterns.ts";

export function inferExpression(inference: Inference, node: Node, expected?: Type): Type {
  if (!node) return unknownType;
  const inferred = infer(inference, node, expected && inference.table.shallow(expected));
  const type = isLargerThan(inferred, sizeLimit) ? unknownType : inferred;
  inference.noteType(node, type);
  if (inference.table.shallow(type).kind === "never") inference.diverges = true;
  return type;
}

export function inferCoerced(inference: Inference, node: Node, target: Type): void {
  coerce(inference, inferExpression(inference, node, target), target);
}

/** A node's expressions, without those that `cfg` removes. */
export const operandsOf = (inference: Inference, node: Node): Node[] =>
  inference.lowering.activeChildren(node, isExpression);

function infer(inference: Inference, node: Node, expected: Type | undefined): Type {
  const { tree, lowering } = inference;
  const first = tree.first(node);
  switch (tree.kind(node)) {
    case Kind.Literal:
      return literalType(inference, tree.start(node), expected);
    case Kind.PathExpression:
      return inferValuePath(inference, first);
    case Kind.Attributed:
    case Kind.Group:
      return inferExpression(inference, tree.find(node, isExpression), expected);
    case Kind.Tuple:
      return inferTuple(inference, node, expected);
    case Kind.Array:
    case Kind.Repeat:
      return inferArray(inference, node, expected);
    case Kind.StructExpression:
      return inferStructExpression(inference, node, expected);
    case Kind.Call:
      return inferCall(inference, node, expected);
    case Kind.MethodCall:
      return inferMethodCall(inference, node, expected);
    case Kind.FieldAccess:
      return inferFieldAccess(inference, node);
    case Kind.Index:
      return inferIndex(inference, node);
    case Kind.Unary:
      return inferUnary(inference, node, expected);
    case Kind.Borrow:
      return inferBorrow(inference, node, expected);
    case Kind.Binary:
      return inferBinary(inference, node);
    case Kind.Assignment:
      return inferAssignment(inference, node);
    case Kind.Range:
      return inferRange(inference, node, expected);
    case Kind.Cast:
      return inferCast(inference, node);
    case Kind.Try:
      return inferTry(inference, first);
    case Kind.Await:
      return inference.libraryProjection("future::IntoFuture::Output", [inferExpression(inference, first)]);
    case Kind.Closure:
      return inferClosure(inference, node, expected);
    case Kind.AsyncBlock:
      return inferAsyncBlock(inference, node, expected);
    case Kind.LetCondition:
      inferPattern(inference, tree.find(node, isPattern), inferExpression(inference, tree.find(node, isExpression)));
      return boolType;
    case Kind.Underscore:
      return inference.table.fresh();
    case Kind.MacroExpression:
      return (
        lowering.inExpansion(node, (root) => inferExpression(inference, inference.tree.first(root), expected)) ??
        unknownType
      );
    case Kind.Builtin:
      return inferBuiltin(inference, node);
    case Kind.Block:
      return inferBlock(inference, node, expected);
    default:
      return inferControlFlow(inference, node, expected);
  }
}

function inferTry(inference: Inference, operand: Node): Type {
  const type = inferExpression(inference, operand);
  const result = inference.returns?.expected;
  if (result) inference.residuals.push({ from: type, to: result });
  return inference.libraryProjection("ops::Try::Output", [type]);
}

function inferTuple(inference: Inference, node: Node, expected: Type | undefined): Type {
  const known = expected && inference.solver.known(expected);
  const hints = known?.kind === "tuple" ? known.args : [];
  return tuple(
    operandsOf(inference, node).map((part, index) => {
      const hint: Type | undefined = hints[index];
      const type = inferExpression(inference, part, hint);
      return hint && hint.kind !== "unknown" && tryCoerce(inference, type, hint) ? hint : type;
    }),
  );
}

function inferArray(inference: Inference, node: Node, expected: Type | undefined): Type {
  const { tree, table } = inference;
  const known = expected && inference.solver.known(expected);
  const hint = known?.kind === "array" || known?.kind === "slice" ? known.args[0] : undefined;
  const parts = operandsOf(inference, node);
  const count = tree.kind(node) === Kind.Repeat ? parts.pop() : undefined;
  const element = new Merger(inference, hint);
  for (const part of parts) element.add(inferExpression(inference, part, hint));
  if (count && tree.kind(count) !== Kind.Underscore) inferCoerced(inference, count, usizeType);
  const length = count ? lowerConstant(inference.lowering, count) : constant(parts.length);
  return array(element.type.kind === "never" ? (hint ?? table.fresh()) : element.type, length);
}

function inferBorrow(inference: Inference, node: Node, expected: Type | undefined): Type {
  const { tree } = inference;
  const known = expected && inference.solver.known(expected);
  const hint = known?.kind === "reference" || known?.kind === "pointer" ? known.args[0] : undefined;
  const type = inferExpression(inference, tree.first(node), hint);
  const mutable = tree.hasToken(node, Token.Mut);
  const isRaw = tree.hasToken(node, Token.Identifier) && tree.tokens.text(tree.start(node) + 1) === "raw";
  return isRaw ? pointer(type, mutable) : reference(type, mutable);
}

function inferRange(inference: Inference, node: Node, expected: Type | undefined): Type {
  const { tree, table } = inference;
  const ends = tree.children(node);
  const inclusive = tree.hasToken(node, Token.DotDotEquals) ? "Inclusive" : "";
  if (ends.length === 0) return inference.libraryType("ops::RangeFull");
  const side = ends.length === 2 ? "" : tree.start(ends[0]) === tree.start(node) ? "From" : "To";
  const bound = table.fresh();
  const type = inference.libraryType(`ops::Range${side}${inclusive}`, [bound]);
  if (expected?.kind === "adt") table.unify(type, expected);
  for (const end of ends) inferCoerced(inference, end, bound);
  return type;
}

function inferCast(inference: Inference, node: Node): Type {
  const { tree, table } = inference;
  const operand = tree.first(node);
  const to = inference.written(tree.find(node, isType));
  let inner = operand;
  while (tree.kind(inner) === Kind.Group || tree.kind(inner) === Kind.Unary) inner = tree.first(inner);
  // A literal takes the type that it is cast to. Other values keep theirs, but for coercions.
  const isHint = tree.kind(inner) === Kind.Literal || (to.kind !== "primitive" && to.kind !== "pointer");
  const from = inferExpression(inference, operand, isHint ? literalHint(to) : undefined);
  const isCoercion = table.shallow(from).kind === "reference" || (to.kind !== "pointer" && to.kind !== "primitive");
  const isOpen = to.kind === "variable" || (to.kind === "pointer" && to.args[0].kind === "variable");
  if (!isCoercion || isOpen || !tryCoerce(inference, from, to)) inference.casts.push({ from, to });
  return to;
}

function literalHint(to: Type): Type {
  if (to.kind === "pointer") return usizeType;
  return to.kind === "primitive" && to.name === "char" ? { ...to, name: "u8" } : to;
}

function inferBuiltin(inference: Inference, node: Node): Type {
  const { tree } = inference;
  const name = tree.tokens.text(tree.start(node) + 2);
  if (name === "type_ascribe") {
    const type = inference.written(tree.find(node, isType));
    inferCoerced(inference, tree.first(node), type);
    return type;
  }
  for (const operand of operandsOf(inference, node)) inferExpression(inference, operand);
  if (name === "format_args") return inference.libraryType("fmt::Arguments");
  if (name === "asm") return unitType;
  return name === "offset_of" ? usizeType : unknownType;
}
