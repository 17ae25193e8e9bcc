// Infers operators, assignments and indexing. On scalars they are built in, and need no impls.

import { Kind } from "../../syntax/node-kind.ts";
import { operatorOf } from "../../syntax/print.ts";
import type { Node } from "../../syntax/tree.ts";
import { autoderef, dereference } from "../lookup/autoderef.ts";
import {
  boolType,
  isFloat,
  isInteger,
  isPrimitive,
  slice,
  type Type,
  unitType,
  unknownType,
  usizeType,
} from "../type.ts";
import { coerce, tryCoerce } from "./coerce.ts";
import { inferCoerced, inferExpression } from "./expressions.ts";
import type { Inference } from "./inference.ts";

const arithmetic: Readonly<Record<string, string>> = {
  "+": "Add",
  "-": "Sub",
  "*": "Mul",
  "/": "Div",
  "%": "Rem",
  "^": "BitXor",
  "&": "BitAnd",
  "|": "BitOr",
  "<<": "Shl",
  ">>": "Shr",
};

const isNumber = (type: Type): boolean => isInteger(type) || isFloat(type);
const isScalar = (type: Type): boolean => isNumber(type) || isPrimitive(type, "bool") || isPrimitive(type, "char");

export function inferUnary(inference: Inference, node: Node, expected: Type | undefined): Type {
  const { tree, solver } = inference;
  const operator = tree.text(node);
  const type = solver.known(inferExpression(inference, tree.first(node), operator === "*" ? undefined : expected));
  if (operator === "*") return (type.kind === "pointer" ? type.args[0] : dereference(solver, type)) ?? unknownType;
  if (isScalar(type) || type.kind === "never") return type;
  return inference.libraryProjection(operator === "-" ? "ops::Neg::Output" : "ops::Not::Output", [type]);
}

export function inferBinary(inference: Inference, node: Node): Type {
  const { tree } = inference;
  const operator = operatorOf(tree, node);
  if (operator === "&&" || operator === "||") {
    inferCoerced(inference, tree.first(node), boolType);
    const { diverges } = inference;
    inferCoerced(inference, tree.last(node), boolType);
    inference.diverges = diverges;
    return boolType;
  }
  const name = arithmetic[operator];
  if (name === undefined) {
    inferOperands(inference, node, operator === "==" || operator === "!=" ? "cmp::PartialEq" : "cmp::PartialOrd");
    return boolType;
  }
  const { args, builtin } = inferOperands(inference, node, `ops::${name}`);
  return builtin ?? inference.libraryProjection(`ops::${name}::Output`, args);
}

/** Gives the trait's arguments, and the type of the result if the operation is built in. */
function inferOperands(inference: Inference, node: Node, trait: string): { args: Type[]; builtin?: Type } {
  const { tree, solver, table } = inference;
  const id = solver.lang(trait);
  const left = solver.known(inferExpression(inference, tree.first(node)));
  let right = table.fresh();
  // The only impl for the left type may say what the right one is coerced to.
  if (id && !isScalar(left)) solver.require({ id, args: [left, right] });
  const hint = isScalar(left) ? undefined : solver.known(right);
  const actual = inferExpression(inference, tree.last(node), hint);
  if (table.shallow(actual).kind === "unknown") right = actual;
  else coerce(inference, actual, right);
  const args = [left, right];
  const [one, other] = args.map((type) => {
    const known = solver.known(type);
    return known.kind === "reference" ? solver.known(known.args[0]) : known;
  });
  if (isScalar(one) && isScalar(other) && (trait.startsWith("ops::Sh") || table.unify(one, other)))
    return { args, builtin: one };
  if (id && isScalar(left)) solver.require({ id, args });
  return { args };
}

export function inferAssignment(inference: Inference, node: Node): Type {
  const { tree } = inference;
  const operator = operatorOf(tree, node);
  const [place, value] = [tree.first(node), tree.last(node)];
  if (operator !== "=") inferOperands(inference, node, `ops::${arithmetic[operator.slice(0, -1)]}Assign`);
  else if (destructuring.has(tree.kind(place))) assignTo(inference, place, inferExpression(inference, value));
  else inferCoerced(inference, value, inferExpression(inference, place));
  return unitType;
}

const destructuring: ReadonlySet<Kind> = new Set([Kind.Tuple, Kind.Array, Kind.Underscore]);

function assignTo(inference: Inference, place: Node, value: Type): void {
  const { tree, solver } = inference;
  const kind = tree.kind(place);
  const type = solver.known(value);
  if (!destructuring.has(kind) || (kind !== Kind.Underscore && type.kind !== "tuple" && type.kind !== "array")) {
    tryCoerce(inference, type, inferExpression(inference, place));
    return;
  }
  inference.noteType(place, type);
  const parts = tree.children(place);
  const rest = parts.findIndex((part) => tree.kind(part) === Kind.Range && !tree.first(part));
  for (const [index, part] of parts.entries()) {
    const position = type.kind === "array" ? 0 : rest >= 0 && index > rest ? index - parts.length : index;
    if (index !== rest) assignTo(inference, part, type.args.at(position) ?? unknownType);
  }
}

export function inferIndex(inference: Inference, node: Node): Type {
  const { tree, solver, table } = inference;
  const base = inferExpression(inference, tree.first(node));
  const index = solver.known(inferExpression(inference, tree.last(node)));
  const id = solver.lang("ops::Index");
  for (const step of autoderef(solver, base)) {
    if (step.kind === "variable" || step.kind === "unknown") break;
    const isSequence = step.kind === "array" || step.kind === "slice";
    if (isSequence && isInteger(index) && table.unify(index, usizeType)) return step.args[0];
    for (const self of step.kind === "array" ? [step, slice(step.args[0])] : [step]) {
      // The index's own type says in which crate to look for the impl. Only a pointer can be coerced to another.
      const args = [self, index.kind === "adt" ? index : table.fresh()];
      if (id === undefined || solver.holds({ id, args }) === "no") continue;
      const output = inference.libraryProjection("ops::Index::Output", args);
      coerce(inference, index, args[1]);
      return output;
    }
  }
  table.tainted.push(index);
  return unknownType;
}
