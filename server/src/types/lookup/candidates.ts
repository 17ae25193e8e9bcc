// The associated functions and constants that a lookup has to consider.
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, isRoot, sameCrate } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { scopeAround } from "../../resolve/items/ancestry.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import { definitionOf, groupBy } from "../../resolve/items/units.ts";
import { traitsInScope } from "../../resolve/names/listing.ts";
import { sameType } from "../fold.ts";
import { inherentHomes, inherentItemsIn } from "../impls/impl-search.ts";
import { blanketKey, keyOf } from "../impls/type-key.ts";
import { traitAndSupertraits } from "../signatures/bounds.ts";
import { implHeader } from "../signatures/impl-header.ts";
import { type AssociatedItem, associatedItemsOf } from "../signatures/members.ts";
import { dynPredicates } from "../signatures/predicates.ts";
import type { Solver } from "../solve/solver.ts";
import type { TraitRef, Type } from "../type.ts";

export interface Site {
  /** The item whose where clauses hold. */
  readonly item: DefId;
  /** The module or block, for privacy and for the traits in scope. */
  readonly scope: DefId;
}

export type Candidate = { readonly item: AssociatedItem } & (
  | { readonly kind: "inherent" }
  /** From a bound on a parameter, or from a `dyn` type. It ranks as inherent, and its trait need not be in scope. */
  | { readonly kind: "bound"; readonly bound: TraitRef }
  | { readonly kind: "trait" }
);

/** Those of a name, or all of them. */
export function inherentCandidates(solver: Solver, type: Type, name?: string): Candidate[] {
  const { db } = solver;
  const wanted = (item: AssociatedItem) => item.kind !== "type" && (name === undefined || item.name === name);
  const candidates: Candidate[] = [];
  const key = keyOf(type);
  for (const home of key === blanketKey ? [] : inherentIndexes(solver, type)) {
    for (const item of inherentItemsIn(db, `${home} ${key}`).items)
      if (wanted(item)) candidates.push({ kind: "inherent", item });
  }
  const bounds = type.kind === "dyn" ? dynPredicates(db, type) : type.kind === "parameter" ? solver.assumptions : [];
  for (const bound of bounds) {
    if (bound.equals || !sameType(bound.args[0], type)) continue;
    for (const item of associatedItemsOf(db, bound.id).items)
      if (wanted(item)) candidates.push({ kind: "bound", item, bound });
  }
  return candidates;
}

function inherentIndexes(solver: Solver, type: Type): DefId[] {
  const homes = inherentHomes(solver.db, solver.item, type);
  const local = solver.localHomes.filter((home) => !homes.includes(home) && homes.some((one) => sameCrate(one, home)));
  return [...homes, ...local];
}

export interface ScopeTraits {
  readonly traits: ReadonlySet<DefId>;
  readonly byName: ReadonlyMap<string, readonly AssociatedItem[]>;
  /** An import could not be resolved, and may be of any trait. */
  readonly incomplete: boolean;
}

/** The traits in a scope, and their functions and constants. */
export function scopeTraits(db: Db, scope: DefId): ScopeTraits {
  let at = definitionOf(db, scope);
  // Most blocks hold nothing but macro calls, and share the table of what is around them.
  while (at.kind === "block" && !declaresNames(db, at.id)) at = definitionOf(db, scopeAround(db, at.parent));
  return traitTable(db, at.id);
}

function declaresNames(db: Db, block: DefId): boolean {
  const { named, globs } = contentsOf(db, block);
  return named.size > 0 || globs.length > 0;
}

const traitTable = defineQuery<Host, DefId, ScopeTraits>({
  name: "traitTable",
  result: "derived",
  retain: 64,
  compute(db, scope) {
    const found = traitsInScope(db, scope);
    const traits = new Set(
      found.flatMap(({ kind, id }) => {
        if (kind === "trait-alias") return [...traitAndSupertraits(db, id)];
        return kind === "trait" ? [id] : [];
      }),
    );
    return {
      traits,
      byName: groupBy(valueItemsOf(db, traits), ({ name }) => name),
      incomplete: found.some(({ kind }) => kind === "unknown"),
    };
  },
});

export const valueItemsOf = (db: Db, traits: Iterable<DefId>): AssociatedItem[] =>
  [...traits].flatMap((trait) => associatedItemsOf(db, trait).items.filter(({ kind }) => kind !== "type"));

/** The members of the traits in scope, and of the trait that the item is in or implements. */
export function traitItemsInScope(db: Db, { item: user, scope }: Site, name?: string): AssociatedItem[] {
  const { traits, byName } = scopeTraits(db, scope);
  const imported = name === undefined ? [...byName.values()].flat() : (byName.get(name) ?? []);
  const around = enclosingTraits(db, user).filter((trait) => !traits.has(trait));
  return [...imported, ...valueItemsOf(db, around).filter((item) => name === undefined || item.name === name)];
}

/** Only the innermost trait or impl counts, even from an item in the body of one of its methods. */
function enclosingTraits(db: Db, item: DefId): DefId[] {
  for (let at = definitionOf(db, item); !isRoot(at.id); at = definitionOf(db, at.parent)) {
    if (at.kind === "trait") return [at.id];
    if (at.kind !== "impl") continue;
    const { trait } = implHeader(db, at.id);
    return trait ? [trait.id] : [];
  }
  return [];
}
