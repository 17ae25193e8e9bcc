// Infers patterns against the type of what they match, with default binding modes.
import { isPattern, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { dereference } from "../lookup/autoderef.ts";
import { callableSignature } from "../solve/builtin.ts";
import { anyConstant, array, constant, isVariable, reference, type Type, tuple, unknownType } from "../type.ts";
import { inferExpression } from "./expressions.ts";
import { namedField } from "./fields.ts";
import type { Inference } from "./inference.ts";
import { inferStructPath, inferValuePath, typeOfTarget } from "./paths.ts";

/** How a plain name binds: by value, or by reference once the pattern has looked through one. */
type Mode = "move" | "ref" | "ref mut";

export function inferPattern(inference: Inference, node: Node, expected: Type, mode: Mode = "move"): void {
  const { tree, lowering, solver, table } = inference;
  if (!node) return;
  inference.noteType(node, expected);
  const first = tree.first(node);
  switch (tree.kind(node)) {
    case Kind.Binding:
      inferBinding(inference, node, expected, mode);
      return;
    case Kind.GroupPattern:
    case Kind.OrPattern:
      for (const inner of tree.children(node, isPattern)) inferPattern(inference, inner, expected, mode);
      return;
    case Kind.MacroPattern:
      lowering.inExpansion(node, (root) => inferPattern(inference, inference.tree.first(root), expected, mode));
      return;
    case Kind.ReferencePattern: {
      const known = solver.known(expected);
      const inner = known.kind === "reference" ? known.args[0] : known.kind === "unknown" ? known : table.fresh();
      if (known.kind !== "reference") inference.equate(known, reference(inner, tree.hasToken(node, Token.Mut)));
      inferPattern(inference, first, inner);
      return;
    }
    case Kind.BoxPattern: {
      const peeled = peel(inference, expected, mode);
      inferPattern(inference, tree.find(node, isPattern), dereference(solver, peeled.type) ?? unknownType, peeled.mode);
      return;
    }
    case Kind.LiteralPattern:
      matchValue(inference, inferExpression(inference, first, peel(inference, expected, mode).type), expected);
      return;
    case Kind.PathPattern:
      matchValue(inference, inferValuePath(inference, first), expected);
      return;
    case Kind.RangePattern:
      for (const end of tree.children(node)) inferPattern(inference, end, expected, mode);
      return;
    default:
      inferDestructuring(inference, node, peel(inference, expected, mode));
  }
}

interface Peeled {
  readonly type: Type;
  readonly mode: Mode;
}

function peel({ solver }: Inference, expected: Type, outer: Mode): Peeled {
  let [type, mode] = [solver.known(expected), outer];
  for (; type.kind === "reference"; type = solver.known(type.args[0]))
    mode = type.mutable && mode !== "ref" ? "ref mut" : "ref";
  return { type, mode };
}

/** A literal or a constant. A byte string also matches a slice. */
function matchValue(inference: Inference, value: Type, expected: Type): void {
  const [own, other] = [value, expected].map((type) => peel(inference, type, "move").type);
  if (isVariable(inference.table.shallow(expected))) inference.equate(value, expected);
  else if (own.kind !== "array" || other.kind !== "slice") inference.equate(own, other);
}

function inferBinding(inference: Inference, node: Node, expected: Type, mode: Mode): void {
  const { tree, lowering } = inference;
  const target = lowering.target(tree.child(node, Kind.Name));
  if (target && target.kind !== "local") {
    matchValue(inference, typeOfTarget(inference, target), expected);
    return;
  }
  const isMut = tree.hasToken(node, Token.Mut);
  const own = tree.hasToken(node, Token.Ref) ? (isMut ? "ref mut" : "ref") : isMut ? "move" : mode;
  const type = own === "move" ? expected : reference(expected, own === "ref mut");
  inference.noteType(node, type);
  const locals =
    target?.id === inference.unit.unit.id ? inference.unit.locals : target && inference.units.get(target.id)?.locals;
  const earlier = locals?.get(target?.token ?? -1);
  if (earlier) inference.equate(earlier, type);
  else locals?.set(target?.token ?? -1, type);
  inferPattern(inference, tree.find(node, isPattern), expected, mode);
}

function inferDestructuring(inference: Inference, node: Node, { type, mode }: Peeled): void {
  const { tree, lowering, solver, table } = inference;
  const parts = lowering.activeChildren(node, isPattern);
  switch (tree.kind(node)) {
    case Kind.TuplePattern: {
      const isOpen = isVariable(type) && !parts.some((part) => tree.kind(part) === Kind.RestPattern);
      if (isOpen) inference.equate(type, tuple(table.freshArguments(parts.length)));
      const known = table.shallow(type);
      inferPositions(inference, parts, known.kind === "tuple" ? known.args : [], mode);
      return;
    }
    case Kind.TupleStructPattern: {
      const signature = callableSignature(solver, inferValuePath(inference, tree.first(node)));
      inference.equate(signature?.result ?? unknownType, type);
      inferPositions(inference, parts, signature?.parameters ?? [], mode);
      return;
    }
    case Kind.StructPattern: {
      const struct = inferStructPath(inference, tree.first(node));
      inference.equate(struct?.type ?? unknownType, type);
      for (const field of lowering.activeChildren(node, Kind.FieldPattern))
        inferPattern(inference, tree.find(field, isPattern), namedField(inference, struct, field), mode);
      return;
    }
    case Kind.SlicePattern:
      inferSlice(inference, parts, { type, mode });
  }
}

function inferPositions(inference: Inference, parts: readonly Node[], types: readonly Type[], mode: Mode): void {
  const rest = parts.findIndex((part) => inference.tree.kind(part) === Kind.RestPattern);
  for (const [index, part] of parts.entries()) {
    const position = rest >= 0 && index > rest ? index - parts.length : index;
    if (index !== rest) inferPattern(inference, part, types.at(position) ?? unknownType, mode);
  }
}

function inferSlice(inference: Inference, parts: readonly Node[], { type, mode }: Peeled): void {
  const { tree, table } = inference;
  const isRest = (part: Node) =>
    tree.kind(tree.kind(part) === Kind.Binding ? tree.last(part) : part) === Kind.RestPattern;
  if (isVariable(type) && !parts.some(isRest)) inference.equate(type, array(table.fresh(), constant(parts.length)));
  const known = table.shallow(type);
  const element = known.kind === "array" || known.kind === "slice" ? known.args[0] : unknownType;
  const length = known.kind === "array" ? table.shallow(known.args[1]) : undefined;
  if (length?.kind === "variable" && !parts.some(isRest)) table.unify(length, constant(parts.length));
  const left = length?.kind === "constant" ? Number(length.value) - parts.length + 1 : Number.NaN;
  const rest = length ? array(element, left >= 0 ? constant(left) : anyConstant) : known;
  for (const part of parts) inferPattern(inference, part, isRest(part) ? rest : element, mode);
}
