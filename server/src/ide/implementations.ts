// The impls of a trait or for a type, and the members that implement a trait's member.
import { plainName } from "../expand/hygiene.ts";
import { unitsOfFile } from "../resolve/file-units.ts";
import { type DefId, isCallId, rootOf } from "../resolve/ids.ts";
import { crateOf, type Db } from "../resolve/inputs.ts";
import { definitionOf, unitSyntax } from "../resolve/items/units.ts";
import { callDefinition } from "../resolve/macros/call-state.ts";
import { fileRange, headOf, outermostCall } from "../resolve/spans.ts";
import { tokenBefore } from "../syntax/lexer.ts";
import { implsFor, implsOf } from "../types/impls/impl-search.ts";
import { associatedItem } from "../types/signatures/members.ts";
import { declaredType } from "../types/signatures/signatures.ts";
import { primitive, withoutReferences } from "../types/type.ts";
import { isOwnCrate, ownCrates, ownDependents } from "./search/crates.ts";
import { familyHead, identityAt } from "./search/identity.ts";
import { type Declaration, declarationOf } from "./symbols/declaration.ts";
import { namesAt, namesOfToken } from "./symbols/names-at.ts";
import { definitionSymbol, type RustSymbol } from "./symbols/symbol.ts";

/** Those in the workspace, and in the crate of the trait or type. What a derive makes is shown at the derive. */
export function implementations(db: Db, path: string, offset: number): Declaration[] {
  const symbols = namesAt(db, path, offset).flatMap(({ symbol }) => inEveryCrate(db, familyHead(db, symbol)));
  const found = symbols.flatMap((symbol) => implementersOf(db, symbol)).flatMap((id) => placeOf(db, id) ?? []);
  return [...new Map(found.map((place) => [identityAt(place.name), place])).values()];
}

/** A library's unit tests have a copy of each of its definitions, with impls of their own. */
function inEveryCrate(db: Db, symbol: RustSymbol): RustSymbol[] {
  const isOwn = symbol.kind === "definition" && isOwnCrate(crateOf(db, symbol.id));
  const name = isOwn ? declarationOf(db, symbol)?.name : undefined;
  if (name === undefined) return [symbol];
  const copies = unitsOfFile(db, name.file).flatMap((id) => {
    const unit = unitSyntax(db, id);
    return unit.file ? namesOfToken(db, unit, tokenBefore(unit.file.lexed, name.start)) : [];
  });
  return [symbol, ...copies.filter(({ declares }) => declares).map((copy) => copy.symbol)];
}

function implementersOf(db: Db, symbol: RustSymbol): DefId[] {
  if (symbol.kind === "primitive") return implsFor(db, primitive(symbol.name), ownCrates(db));
  if (symbol.kind !== "definition" && symbol.kind !== "self-type") return [];
  const { id, kind, name, parent } = definitionOf(db, symbol.id);
  if (kind === "trait") return implsOf(db, id, ownDependents(db, [rootOf(id)]));
  if (definitionOf(db, parent).kind === "trait") {
    const impls = implementersOf(db, definitionSymbol(parent));
    const memberOf = (impl: DefId) => associatedItem(db, impl, plainName(name), kind === "type-alias")?.id;
    return impls.flatMap((impl) => (isCallId(impl) ? impl : (memberOf(impl) ?? [])));
  }
  if (!["struct", "enum", "union", "type-alias", "impl"].includes(kind)) return [];
  const type = withoutReferences(declaredType(db, id));
  return implsFor(db, type, "id" in type ? ownDependents(db, [rootOf(type.id)]) : ownCrates(db));
}

function placeOf(db: Db, id: DefId): Declaration | undefined {
  const derive = deriveBehind(db, id);
  if (derive === undefined) return declarationOf(db, definitionSymbol(id));
  const range = fileRange(db, headOf(derive));
  return { name: range, whole: range };
}

/** The impl of a built-in derive has the id of that derive's call. */
function deriveBehind(db: Db, id: DefId): DefId | undefined {
  if (isCallId(id)) return id;
  const call = outermostCall(db, headOf(id));
  return call && callDefinition(db, call).wants === "derive-macro" ? call : undefined;
}
