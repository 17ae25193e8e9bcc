// Finds impls. The orphan rule leaves few crates that can hold one, so most dependencies are never indexed.
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, rootOf, sameCrate } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { compilerAttribute } from "../compiler-attributes.ts";
import { sysrootCrate } from "../lang-items.ts";
import { type AssociatedItem, type AssociatedItems, associatedItemsOf } from "../signatures/members.ts";
import type { Type } from "../type.ts";
import { type ImplsByType, implIndex, inherent, outermostItem } from "./impl-index.ts";
import { blanketKey, definitionOfKey, keyOf, type TypeKey } from "./type-key.ts";

/** Every impl of a trait, built-in derives included, in the trait's crate and the given ones. */
export function implsOf(db: Db, trait: DefId, crates: readonly DefId[]): DefId[] {
  return [...new Set([...homesOf(db, trait), ...crates])]
    .filter((home) => canName(db, home, trait))
    .flatMap((home) => Object.values(traitImplsIn(db, `${home} ${trait}`)).flatMap((impls) => impls ?? []));
}

/** The impls, inherent ones first, that are written for a type's outermost constructor in its crate or the given ones. */
export function implsFor(db: Db, type: Type, crates: readonly DefId[]): DefId[] {
  const key = keyOf(type);
  if (key === blanketKey) return [];
  const homes = new Set([...crates.flatMap((crate) => inherentHomes(db, crate, type)), ...crates]);
  if ("id" in type) for (const home of homesOf(db, type.id)) homes.add(home);
  const tables = [...homes].flatMap((home) => Object.entries(implIndex(db, home).byTrait));
  tables.sort(([one], [other]) => Number(other === inherent) - Number(one === inherent));
  return tables.flatMap(([, byType]) => byType?.[key] ?? []);
}

/** The indexes in which to expect impls that mention a definition: its crate's, and that of a body around it. */
export function homesOf(db: Db, id: DefId): DefId[] {
  const outermost = outermostItem(db, id);
  return outermost === id ? [rootOf(id)] : [rootOf(id), outermost];
}

/** The key is the owner of an index, and a trait. A reader of this depends on no other trait's impls. */
export const traitImplsIn = defineQuery<Host, `${string} ${string}`, ImplsByType>({
  name: "traitImpls",
  result: "data",
  compute(db, key) {
    const [owner, trait] = key.split(" ") as DefId[];
    return implIndex(db, owner).byTrait[trait] ?? {};
  },
});

/** The indexes that may hold a type's inherent impls. The standard library spreads some over its crates. */
export function inherentHomes(db: Db, from: DefId, type: Type): DefId[] {
  const id = definitionOfKey(keyOf(type));
  if (id !== undefined && !isSpread(db, id)) return homesOf(db, id);
  const crate = crateOf(db, from);
  return ["core", "alloc", "std"].flatMap((name) => sysrootCrate(crate, name) ?? []);
}

const isSpread = (db: Db, id: DefId): boolean =>
  compilerAttribute(db, id, "rustc_has_incoherent_inherent_impls") !== undefined;

/** The members of the inherent impls for a type key, in one index. */
export const inherentItemsIn = defineQuery<Host, `${string} ${TypeKey}`, AssociatedItems>({
  name: "inherentItems",
  result: "data",
  compute(db, key) {
    const [owner, typeKey] = key.split(" ");
    const impls = traitImplsIn(db, `${owner} ${inherent}`)[typeKey] ?? [];
    const tables = impls.map((impl) => associatedItemsOf(db, impl));
    const items: AssociatedItem[] = tables.flatMap((table) => table.items);
    return { items, incomplete: tables.some(({ incomplete }) => incomplete) || undefined };
  },
});

/** Whether the index of `home` could name a definition at all. */
export const canName = (db: Db, home: DefId, id: DefId): boolean =>
  sameCrate(home, id) || cratesBelow(db, rootOf(home)).has(rootOf(id));

/** The roots of all that a crate depends on, directly or not. */
export const cratesBelow = defineQuery<Host, DefId, ReadonlySet<DefId>>({
  name: "cratesBelow",
  result: (roots) => [...roots].join(" "),
  compute(db, root) {
    const { dependencies, sysroot } = crateOf(db, root);
    const direct = [...dependencies, ...sysroot].flatMap(({ crate }) => (crate ? [rootOf(crate)] : []));
    const all = new Set(direct);
    // The sysroot's crates list each other.
    for (const dependency of direct) {
      if (crateOf(db, dependency).origin !== "sysroot") for (const below of cratesBelow(db, dependency)) all.add(below);
    }
    return all;
  },
});
