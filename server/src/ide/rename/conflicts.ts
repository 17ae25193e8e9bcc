// Refuses a new name that is taken, that would hide another symbol from its uses, or that another would hide.
import { type DefId, isWithin, rootOf } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { scopeAround } from "../../resolve/items/ancestry.ts";
import { isMacroDefinition } from "../../resolve/items/definition.ts";
import { definitionOf, tokensOf } from "../../resolve/items/units.ts";
import { resolveSignature } from "../../resolve/late/resolve-item.ts";
import { isPattern, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import { implsFor } from "../../types/impls/impl-search.ts";
import { fieldsOfReceiver, itemNamed, typeOfPathPrefix } from "../../types/lookup/receivers.ts";
import { associatedItemsOf } from "../../types/signatures/members.ts";
import { declaredType, fieldsOf } from "../../types/signatures/signatures.ts";
import type { Mention } from "../search/mentions.ts";
import { symbolSyntax } from "../symbols/declaration.ts";
import { itemAround } from "../symbols/occurrences.ts";
import { definitionSymbol, type LocalSymbol, type RustSymbol } from "../symbols/symbol.ts";
import { namesIn, typesIn } from "../symbols/unit-results.ts";
import { type Group, searchAll } from "./group.ts";
import { placeName, Refusal } from "./refusal.ts";
import { ribAt, Shadowing } from "./shadowing.ts";

export function refuseConflicts(db: Db, group: Group, name: string): void {
  const rivals = searchAll(db, name, group.regions).mentions;
  const shadowing = new Shadowing(db, group, name);
  const at = ({ range }: Mention) => placeName(db, range);
  for (const own of group.renamed) {
    db.checkCancelled();
    const rival = own.declares && rivals.find((other) => excludes(db, own, other));
    if (rival) throw new Refusal(`\`${name}\` is already taken at ${at(rival)}.`);
    if (isTakenBeside(db, own, name) || shadowing.isTaken(own))
      throw new Refusal(`\`${name}\` is already taken in the scope of \`${group.name}\` at ${at(own)}.`);
  }
  for (const own of group.renamed) {
    db.checkCancelled();
    if (shadowing.loses(own) || memberAt(db, own, name) || isNamedArgument(db, own, name))
      throw new Refusal(`\`${name}\` would mean something else at ${at(own)}.`);
  }
  for (const rival of rivals) {
    db.checkCancelled();
    const member = memberAt(db, rival, group.name);
    if (shadowing.captures(rival) || (member && group.has(member)))
      throw new Refusal(`The \`${name}\` at ${at(rival)} would come to mean the renamed \`${group.name}\`.`);
  }
}

/** Whether a declaration cannot share its name with another symbol, whichever of them a use would find. */
function excludes(db: Db, own: Mention, rival: Mention): boolean {
  const [one, other] = [own.symbol, rival.symbol];
  // The scope of `macro_rules!` follows the text, across modules, so any other macro may be in the way.
  if (isMacro(db, one) && isMacro(db, other))
    return rootOf(own.occurrence.unit.id) === rootOf(rival.occurrence.unit.id);
  if (!rival.declares || !("unit" in one) || !("unit" in other)) return false;
  if (isGeneric(one) && isGeneric(other)) return isWithin(other.unit, one.unit) && !isNested(db, other.unit, one.unit);
  if (one.kind !== other.kind || one.unit !== other.unit) return false;
  const { tree } = own.occurrence.unit;
  const [first, second] = [one, other].map((symbol) => reachOf(tree, symbolSyntax(db, symbol)?.node ?? tree.root));
  const nest = tree.start(first) < tree.end(second) && tree.start(second) < tree.end(first);
  return one.kind === "label" ? nest : first === second;
}

const isGeneric = ({ kind }: LocalSymbol): boolean => kind !== "local" && kind !== "label";

const isMacro = (db: Db, symbol: RustSymbol): boolean =>
  symbol.kind === "builtin-macro" || (symbol.kind === "definition" && isMacroDefinition(definitionOf(db, symbol.id)));

/** An item in a body has no part in the generics around it. */
function isNested(db: Db, inner: DefId, outer: DefId): boolean {
  const item = itemAround(db, inner);
  return item !== undefined && item.id !== outer && item.parent !== outer;
}

/** The loop or block of a label; the whole pattern or parameter list of a binding. */
function reachOf(tree: Tree, declaration: Node): Node {
  const isPart = (kind: Kind) => isPattern(kind) || [Kind.FieldPattern, Kind.Parameter, Kind.Label].includes(kind);
  return tree.enclosing(declaration, (kind) => !isPart(kind));
}

/** The siblings of a field, of an associated item or of a generic parameter. */
function isTakenBeside(db: Db, { symbol, declares }: Mention, name: string): boolean {
  if (!declares) return false;
  if (symbol.kind === "field") return fieldsOf(db, symbol.owner).some((field) => field.name === name);
  if ("unit" in symbol) {
    const item = isGeneric(symbol) ? itemAround(db, symbol.unit) : undefined;
    const generics = item ? resolveSignature(db, item.id).members.names : [];
    return generics.some((rib) => rib.kind === "name" && rib.name === name);
  }
  if (symbol.kind !== "definition") return false;
  const { kind, parent } = definitionOf(db, symbol.id);
  const isInherent = (id: DefId) => {
    const impl = definitionOf(db, id);
    return impl.kind === "impl" && !impl.trait;
  };
  if (kind !== "variant" && !isInherent(parent)) return false;
  const impls = implsFor(db, declaredType(db, parent), [rootOf(parent)]).filter(isInherent);
  return impls.some((impl) => associatedItemsOf(db, impl).items.some((item) => item.name === name));
}

/** What another name would find in the place of a method, a field or a segment after a type. */
function memberAt(db: Db, { occurrence }: Mention, name: string): RustSymbol | undefined {
  const { unit, token, node } = occurrence;
  const { tree } = unit;
  const parent = tree.parent(node);
  const kind = tree.kind(parent);
  const mayBeMember =
    kind === Kind.MethodCall || kind === Kind.FieldAccess || (kind === Kind.Path && tree.first(parent) !== node);
  const item = mayBeMember ? itemAround(db, unit.id) : undefined;
  if (item === undefined || (kind === Kind.Path && namesIn(db, unit.id)?.targets.has(token))) return undefined;
  const site = { item: item.id, scope: ribAt(db, occurrence)?.scope ?? scopeAround(db, item.id) };
  const later = tree.children(parent, Kind.Segment).filter((segment) => segment >= node).length;
  const type =
    kind === Kind.Path
      ? typeOfPathPrefix(db, item.id, unit.id, parent, later)
      : typesIn(db, unit.id)?.types.get(tree.first(parent));
  if (type === undefined || type.kind === "unknown") return undefined;
  if (kind === Kind.FieldAccess) {
    const member = fieldsOfReceiver(db, site, type).find((field) => field.name === name && field.visible)?.member;
    return member && { kind: "field", owner: member.owner, name };
  }
  const id = itemNamed(db, site, kind === Kind.Path ? "path" : "method", type, name);
  return id && definitionSymbol(id);
}

/** In `format!("{old}", new = 1)`, `{new}` would be the argument. */
function isNamedArgument(db: Db, { occurrence: { unit, token } }: Mention, name: string): boolean {
  if (!unit.call?.expansion?.parts?.has(token)) return false;
  const input = tokensOf(db, unit.id);
  return input.texts.some((text, at) => text === name && input.kind(at + 1) === Token.Equals);
}
