// Whether a member could be meant at a place whose types are not known.
import { plainName } from "../../expand/hygiene.ts";
import type { DefId } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { namesFromRoot } from "../../resolve/items/ancestry.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { traitItemsInScope } from "../../types/lookup/candidates.ts";
import type { Site } from "../../types/lookup/receivers.ts";
import { declaredType } from "../../types/signatures/signatures.ts";
import { fileText } from "../file-syntax.ts";
import { familyHead } from "../search/identity.ts";
import { homeOf, visibilityOfSymbol } from "../search/regions.ts";
import { wordPattern } from "../search/sightings.ts";
import { definitionSymbol, type RustSymbol } from "../symbols/symbol.ts";
import type { Group } from "./group.ts";

/** Whether one of the group is visible from a scope, with its trait in scope if it has one. */
export function isInReach(db: Db, group: Group, site: Site): boolean {
  const isTraitInScope = () =>
    traitItemsInScope(db, site, group.name).some(({ id }) => group.has(definitionSymbol(id)));
  const owned = ownersOf(db, group);
  const isOfTrait = ({ owner }: Owned) => definitionOf(db, owner).kind === "trait";
  return (
    owned.some((member) => !isOfTrait(member) && isVisible(db, member.symbol, site.scope)) ||
    (owned.some(isOfTrait) && isTraitInScope())
  );
}

/** Whether a file spells the name of the type or trait that one of the group belongs to. */
export function namesOwner(db: Db, group: Group, file: string): boolean {
  const text = fileText(db, file);
  const names = new Set(ownersOf(db, group).map(({ owner }) => plainName(definitionOf(db, owner).name)));
  return [...names].some((name) => wordPattern(name).test(text));
}

interface Owned {
  readonly symbol: RustSymbol;
  /** A data type, a variant or a trait. */
  readonly owner: DefId;
}

function ownersOf(db: Db, { symbols }: Group): Owned[] {
  return symbols.flatMap(({ symbol: member }): Owned[] => {
    const symbol = familyHead(db, member);
    if (symbol.kind === "field") return [{ symbol, owner: symbol.owner }];
    if (symbol.kind !== "definition") return [];
    const { id, kind } = definitionOf(db, definitionOf(db, symbol.id).parent);
    const type = kind === "impl" ? declaredType(db, id) : undefined;
    if (type) return "id" in type ? [{ symbol, owner: type.id }] : [];
    return kind === "trait" || kind === "enum" ? [{ symbol, owner: id }] : [];
  });
}

/** By names, since the scope may be in another build of the symbol's crate. */
function isVisible(db: Db, symbol: RustSymbol, scope: DefId): boolean {
  const home = homeOf(symbol);
  const visibility = home && visibilityOfSymbol(db, symbol, home);
  if (visibility === undefined || crateOf(db, visibility).root !== crateOf(db, scope).root)
    return visibility === undefined;
  const names = namesFromRoot(db, scope);
  return namesFromRoot(db, visibility).every((name, index) => names[index] === name);
}
