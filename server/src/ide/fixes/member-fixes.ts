// The fixes for a method, a field or an associated item that a type does not offer.
import type { Fix } from "../../model/diagnostic.ts";
import type { Host } from "../../model/host.ts";
import type { Database } from "../../query/database.ts";
import type { Db } from "../../resolve/inputs.ts";
import { unitSyntax } from "../../resolve/items/units.ts";
import { unitRange } from "../../resolve/spans.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { langItem } from "../../types/lang-items.ts";
import { fieldsOfReceiver, implementsTrait, methodsOfReceiver } from "../../types/lookup/receivers.ts";
import { placeOfField } from "../../types/signatures/signatures.ts";
import { traitFixes } from "./import-trait.ts";
import { itemDeclaration, visibilityFixes } from "./make-public.ts";
import type { MemberFailure } from "./member-failures.ts";

export function memberFixes(db: Database<Host>, failure: MemberFailure): Fix[] {
  return [...traitFixes(db, failure), ...callFixes(db, failure), ...privacyFixes(db, failure)];
}

/** A field that is called as a method, and a method that is read as a field. */
function callFixes(db: Db, { item, scope, receiver, name, syntax, unit, token, range }: MemberFailure): Fix[] {
  const { tree } = unit;
  const site = { item, scope };
  const access = tree.parent(tree.nodeAt(token));
  const insert = (at: number, text: string) => ({ file: range.file, start: at, end: at, text });
  if (tree.tokens.context(token).mark !== undefined) return [];
  if (tree.kind(access) === Kind.FieldAccess) {
    const isMethod = methodsOfReceiver(db, site, receiver).some((found) => found.visible && found.item.name === name);
    return isMethod
      ? [{ title: `Call the method \`${name}\``, edits: [insert(range.end, "()")], preferred: true }]
      : [];
  }
  const field = fieldsOfReceiver(db, site, receiver).find((found) => found.visible && found.name === name);
  if (syntax !== "method" || field === undefined) return [];
  const whole = unitRange(db, unit, tree.range(access));
  if (whole.file !== range.file || whole.start > range.start || whole.end < range.end) return [];
  const callTrait = langItem(db, item, "ops::FnOnce");
  if (callTrait && implementsTrait(db, site, field.type, callTrait)) {
    const edits = [insert(whole.start, "("), insert(range.end, ")")];
    return [{ title: `Call the function stored in \`${name}\``, edits, preferred: true }];
  }
  const edits = [{ file: range.file, start: range.end, end: whole.end, text: "" }];
  return [{ title: `Remove the arguments: \`${name}\` is a field, not a method`, edits, preferred: true }];
}

function privacyFixes(db: Db, { hidden, name, scope }: MemberFailure): Fix[] {
  if (hidden === undefined) return [];
  if (hidden.kind !== "field") return visibilityFixes(db, `\`${name}\``, [itemDeclaration(db, hidden.id)], scope);
  const { unit, node } = placeOfField(db, hidden.owner, hidden.index);
  return visibilityFixes(db, `\`${name}\``, [{ owner: hidden.owner, unit: unitSyntax(db, unit), node }], scope);
}
