// Infers field accesses and struct expressions.
import type { DefId } from "../../resolve/ids.ts";
import { isExpression, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { autoderef } from "../lookup/autoderef.ts";
import { type FoundField, fieldsIn, ownFields } from "../lookup/fields.ts";
import { isUnsized, type Type, unknownType } from "../type.ts";
import { expectedInputs } from "./calls.ts";
import { coerce, tryCoerce } from "./coerce.ts";
import { inferCoerced, inferExpression } from "./expressions.ts";
import type { Inference } from "./inference.ts";
import { noteFailure } from "./members.ts";
import { inferStructPath } from "./paths.ts";

export function inferFieldAccess(inference: Inference, node: Node): Type {
  const { tree } = inference;
  const receiver = inferExpression(inference, tree.first(node));
  const name = tree.child(node, Kind.Name);
  if (!name) return unknownType;
  const start = tree.start(name);
  const { start: token } = tree.tokens.unwrap(tree.range(name));
  const text = tree.tokens.text(token);
  const names = tree.tokens.kind(token) === Token.Float ? text.split(".").filter(Boolean) : [text];
  return names.reduce((type, part) => accessField(inference, type, part, token, inference.scopeAt(start)), receiver);
}

/** A private field does not hide a visible one that dereferencing reaches. */
function accessField(inference: Inference, receiver: Type, name: string, token: number, scope: DefId): Type {
  const { solver, unit } = inference;
  const steps: Type[] = [];
  let found: FoundField | undefined;
  for (const step of autoderef(solver, receiver)) {
    steps.push(step);
    const [field] = ownFields(solver, step, scope, name);
    found = field ?? found;
    if (found?.visible) break;
  }
  if (found?.member) unit.members.set(token, found.member);
  if (!found?.visible)
    noteFailure(inference, token, { syntax: "field", receiver, scope, hidden: found?.member }, steps);
  return found?.type ?? unknownType;
}

export function inferStructExpression(inference: Inference, node: Node, expected: Type | undefined): Type {
  const { tree, lowering, table } = inference;
  const struct = inferStructPath(inference, tree.first(node));
  const values = lowering.activeChildren(node, Kind.FieldValue);
  const parameters = values.map((value) => namedField(inference, struct, value));
  const result = struct?.type ?? unknownType;
  const hints = expectedInputs(inference, { parameters, result }, expected);
  for (const [index, value] of values.entries()) {
    const hint = hints[index];
    const type = inferExpression(inference, tree.find(value, isExpression), hint);
    const isTarget = hint !== parameters[index] && !isUnsized(table.shallow(hint));
    coerce(inference, isTarget && tryCoerce(inference, type, hint) ? hint : type, parameters[index]);
  }
  const base = tree.first(tree.child(node, Kind.StructBase));
  if (base) inferCoerced(inference, base, result);
  return result;
}

/** Resolves the name of a FieldValue or a FieldPattern, and gives the field's type. */
export function namedField(inference: Inference, struct: { type: Type; owner: DefId } | undefined, node: Node): Type {
  const { tree, solver } = inference;
  let named = tree.find(node, (kind) => kind !== Kind.Attribute);
  if (tree.kind(named) === Kind.BoxPattern) named = tree.first(named);
  const token = tree.start(tree.kind(named) === Kind.Binding ? tree.first(named) : named);
  const [field] = struct ? fieldsIn(solver, struct.owner, struct.type, inference.item, tree.tokens.text(token)) : [];
  if (field?.member) inference.unit.members.set(token, field.member);
  return field?.type ?? unknownType;
}
