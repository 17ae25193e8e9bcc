// E0616 and E0624: a field or an associated item that is private where it is used.
import { error, type Finding, help } from "../../resolve/check/findings.ts";
import type { Db } from "../../resolve/inputs.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { spellSegment } from "../../resolve/names/describe.ts";
import { headOf, spanIn, tokenSpan } from "../../resolve/spans.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import { methodsOfReceiver } from "../../types/lookup/receivers.ts";
import type { FieldMember } from "../../types/results.ts";
import type { FailedUse } from "./failed-use.ts";
import { printedName } from "./printed-types.ts";

export function privateMember(db: Db, use: FailedUse): Finding | undefined {
  const { hidden } = use.failure;
  if (hidden?.kind === "field") return privateField(db, use, hidden);
  const definition = hidden && definitionOf(db, hidden.id);
  if (definition?.kind !== "function" && definition?.kind !== "const") return undefined;
  const noun =
    definition.kind === "const" ? "associated constant" : definition.hasSelf ? "method" : "associated function";
  return error("late", "E0624", `${noun} \`${spellSegment(use.name)}\` is private`, tokenSpan(use.unit.id, use.token), {
    label: `private ${noun}`,
    secondary: [{ span: headOf(definition.id), text: `private ${noun} defined here` }],
  });
}

function privateField(db: Db, use: FailedUse, { owner }: FieldMember): Finding | undefined {
  const { item, unit, token, name, failure } = use;
  const { tree } = unit;
  // `pair.0.1` is one token for two fields.
  if (tree.tokens.kind(token) === Token.Float) return undefined;
  const access = tree.parent(tree.nodeAt(token));
  const isAssigned = tree.kind(tree.parent(access)) === Kind.Assignment && tree.first(tree.parent(access)) === access;
  const hasMethod =
    !isAssigned &&
    methodsOfReceiver(db, { item, scope: failure.scope }, failure.steps[0]).some(
      (method) => method.visible && method.item.name === name,
    );
  const after = spanIn(unit.id, { start: token + 1, end: token + 1 });
  const type = `${definitionOf(db, owner).kind} \`${printedName(db, failure.scope, owner)}\``;
  return error("late", "E0616", `field \`${spellSegment(name)}\` of ${type} is private`, tokenSpan(unit.id, token), {
    label: "private field",
    notes: hasMethod ? [help(`a method \`${name}\` also exists, call it with parentheses`, after, "()")] : undefined,
  });
}
