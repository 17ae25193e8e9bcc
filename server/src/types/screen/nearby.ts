// The impls that stand next to a type, matched by name. Most do, so a screen seldom needs a crate's index.
import { plainName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, isRoot, sameCrate } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { scopeAround } from "../../resolve/items/ancestry.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import type { ItemDefinition, SimplePath } from "../../resolve/items/definition.ts";
import { groupBy } from "../../resolve/items/units.ts";
import { memberOf } from "../../resolve/names/members.ts";
import { blocksOf, wrapsImpls } from "../impls/impl-index.ts";
import { inherentHomes, inherentItemsIn, traitImplsIn } from "../impls/impl-search.ts";
import { keyOf } from "../impls/type-key.ts";
import { langItem, sysrootCrate } from "../lang-items.ts";
import { type AssociatedItem, associatedItemsOf, nameOfItem } from "../signatures/members.ts";
import { declaredType } from "../signatures/signatures.ts";
import { isInteger, type Type } from "../type.ts";

/** Where a screen looks for a type's inherent items and for its `Deref` impl. */
export interface ImplSource {
  items(type: Type, name: string): AssociatedItem[];
  deref(type: Type): DefId | undefined;
}

/** From the cheapest to the fullest. The standard library's indexes take longest, so they come last. */
export function* implSources(db: Db, scope: DefId): Generator<ImplSource> {
  const near = nearbyImpls(db, scope);
  yield near;
  const indexed = indexedImpls(db, scope);
  const forType = (type: Type) => (type.kind === "adt" && crateOf(db, type.id).origin !== "sysroot" ? indexed : near);
  yield { items: (type, name) => forType(type).items(type, name), deref: (type) => forType(type).deref(type) };
  yield indexed;
}

/** `scope` is the module or block of the code that asks. */
export function nearbyImpls(db: Db, scope: DefId): ImplSource {
  const first = <T>(type: Type, containers: Iterable<DefId>, read: (impls: Nearby) => T | undefined) => {
    const name = type.kind === "adt" ? nameOfItem(db, type.id) : keyOf(type);
    for (const container of containers) {
      const found = read(implsNamed(db, `${container} ${name}`));
      if (found) return found;
    }
    return undefined;
  };
  return {
    items: (type, name) =>
      first(type, containersOf(db, scope, type), ({ inherent }) => {
        const named = inherent.flatMap((impl) =>
          associatedItemsOf(db, impl).items.filter((item) => item.name === name),
        );
        return named.length > 0 ? named : undefined;
      }) ?? [],
    deref: (type) => (type.kind === "adt" ? first(type, [scopeAround(db, type.id)], ({ deref }) => deref) : undefined),
  };
}

/** The names of the traits that a data type has an impl of in its own module. */
export const traitsNear = (db: Db, id: DefId): readonly string[] =>
  implsNamed(db, `${scopeAround(db, id)} ${nameOfItem(db, id)}`).traits;

/** All impls, from the indexes of the crates that may hold them. */
function indexedImpls(db: Db, scope: DefId): ImplSource {
  const trait = langItem(db, scope, "ops::Deref");
  return {
    items: (type, name) =>
      inherentHomes(db, scope, type)
        .flatMap((home) => inherentItemsIn(db, `${home} ${keyOf(type)}`).items)
        .filter((item) => item.name === name),
    deref: (type) =>
      (trait && type.kind === "adt" ? inherentHomes(db, scope, type) : []).flatMap(
        (home) => traitImplsIn(db, `${home} ${trait}`)[keyOf(type)] ?? [],
      )[0],
  };
}

/** A built-in type's impls are in the standard library's modules of its name, or directly under them. */
function* containersOf(db: Db, scope: DefId, type: Type): Generator<DefId> {
  if (type.kind === "adt") {
    const home = scopeAround(db, type.id);
    yield home;
    if (home !== scope && sameCrate(home, scope)) yield scope;
    yield* unnamedBlocks(db, home);
    return;
  }
  const name = isInteger(type) ? "num" : type.kind === "pointer" ? "ptr" : keyOf(type);
  const modules: DefId[] = [];
  for (const crate of ["core", "alloc", "std"]) {
    const root = sysrootCrate(crateOf(db, scope), crate);
    const found = root && memberOf(db, root, name, "type");
    if (found?.kind !== "module" || isRoot(found.id) || modules.includes(found.id)) continue;
    modules.push(found.id);
    yield found.id;
  }
  if (name !== "num") for (const module of modules) yield* submodules(db, module);
}

const submodules = defineQuery<Host, DefId, readonly DefId[]>({
  name: "submodules",
  result: "data",
  compute: (db, module) =>
    contentsOf(db, module).definitions.flatMap(({ kind, id }) => (kind === "module" ? [id] : [])),
});

const unnamedBlocks = defineQuery<Host, DefId, readonly DefId[]>({
  name: "unnamedBlocks",
  result: "data",
  compute: (db, container) =>
    contentsOf(db, container).definitions.flatMap((definition) =>
      wrapsImpls(definition) ? blocksOf(db, definition.id) : [],
    ),
});

interface Nearby {
  readonly inherent: readonly DefId[];
  readonly deref?: DefId;
  /** The names of the traits that are implemented. */
  readonly traits: readonly string[];
}

const lastName = (path: SimplePath | undefined): string => plainName(path?.segments.at(-1) ?? "");

/** The key is a module or block, and the name of a type. */
const implsNamed = defineQuery<Host, `${string} ${string}`, Nearby>({
  name: "implsNamed",
  result: "data",
  compute(db, key) {
    const [container, name] = key.split(" ");
    const impls = implsByName(db, container as DefId).get(name) ?? [];
    return {
      inherent: impls.filter(({ trait }) => !trait).map(({ id }) => id),
      deref: impls.find(({ trait }) => lastName(trait) === "Deref")?.id,
      traits: [...new Set(impls.map(({ trait }) => lastName(trait)))],
    };
  },
});

const implsByName = defineQuery<Host, DefId, ReadonlyMap<string, readonly ItemDefinition[]>>({
  name: "implsByName",
  result: "derived",
  retain: 64,
  compute(db, container) {
    const { definitions, named } = contentsOf(db, container);
    const impls = definitions.flatMap((definition) => (definition.kind === "impl" ? [definition] : []));
    return groupBy(impls, ({ selfForm, selfType }) => {
      const written = selfForm ?? lastName(selfType);
      const alias = named.get(written)?.find(({ kind }) => kind === "type-alias");
      const type = alias && declaredType(db, alias.id);
      return type?.kind === "adt" ? nameOfItem(db, type.id) : written;
    });
  },
});
