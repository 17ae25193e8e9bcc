// The names that only types can resolve: methods, fields and the segments after a type.
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { scopeAround } from "../../resolve/items/ancestry.ts";
import { Token } from "../../syntax/token-kind.ts";
import { fieldsOfReceiver } from "../../types/lookup/receivers.ts";
import type { Member } from "../../types/results.ts";
import { fieldsOf } from "../../types/signatures/signatures.ts";
import { unknownType } from "../../types/type.ts";
import type { Occurrence } from "./occurrences.ts";
import { definitionSymbol, type RustSymbol, type TokenNaming } from "./symbol.ts";
import { typesIn } from "./unit-results.ts";

/** A trait's member is the impl's where the impl is known. `item` is the one around the token. */
export function memberNamings(db: Db, item: DefId, occurrence: Occurrence): TokenNaming[] {
  const { unit, token } = occurrence;
  if (unit.tree.tokens.kind(token) === Token.Float) return indexNamings(db, item, occurrence);
  const member = typesIn(db, unit.id)?.members.get(token);
  return member ? [{ symbol: symbolOfMember(db, member) }] : [];
}

/** In `pair.0.1` the lexer reads both fields as one number. */
function indexNamings(db: Db, item: DefId, { unit, token, node }: Occurrence): TokenNaming[] {
  const { tree } = unit;
  const site = { item, scope: scopeAround(db, item) };
  let receiver = typesIn(db, unit.id)?.types.get(tree.first(tree.parent(node))) ?? unknownType;
  return [...tree.tokens.text(token).matchAll(/\d+/g)].flatMap(({ 0: name, index: start }) => {
    const field = fieldsOfReceiver(db, site, receiver).find((candidate) => candidate.name === name);
    receiver = field?.type ?? unknownType;
    return field?.member
      ? [{ symbol: symbolOfMember(db, field.member), part: { start, end: start + name.length } }]
      : [];
  });
}

function symbolOfMember(db: Db, member: Member): RustSymbol {
  if (member.kind !== "field") return definitionSymbol(member.id);
  return { kind: "field", owner: member.owner, name: fieldsOf(db, member.owner)[member.index].name };
}
