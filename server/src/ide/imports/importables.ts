// The items that a `use` could bring into a scope, each with a path that reaches it.
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, isBlockId, rootOf, sameCrate } from "../../resolve/ids.ts";
import { crateList, crateOf, type Db } from "../../resolve/inputs.ts";
import { crateHeader, moduleAround } from "../../resolve/items/ancestry.ts";
import { groupBy } from "../../resolve/items/units.ts";
import { scopeChain } from "../../resolve/names/lexical.ts";
import { externCrateRoot } from "../../resolve/names/members.ts";
import { type Member, membersSeenFrom, publicMembers } from "../../resolve/names/module-members.ts";
import { externPrelude, externPreludeNames } from "../../resolve/names/preludes.ts";
import { finalStage } from "../../resolve/stage.ts";

export interface Importable {
  readonly member: Member;
  /** From `crate`, a crate's name or an item of a block, down to the member's name. */
  readonly path: readonly string[];
  /** The module or enum that holds it. Absent for a crate. */
  readonly parent?: DefId;
  /** The crate that the path starts with, unless that is the scope's own. */
  readonly library?: Library;
  readonly deprecated: boolean;
}

interface Library {
  /** The name by which the importing crate knows it. */
  readonly name: string;
  readonly root: DefId;
  /** It is not in the extern prelude until an `extern crate` puts it there. */
  readonly undeclared: boolean;
  /** The crate is built as a test, and its ordinary build lacks this dependency. */
  readonly testOnly: boolean;
}

/** One name, or a test for many. */
type Wanted = string | ((name: string) => boolean);

/** Another crate's unstable and `#[doc(hidden)]` items are left out, and so are the paths through such modules. */
export function importables(db: Db, scope: DefId, wanted: Wanted): Importable[] {
  const matches = typeof wanted === "string" ? (name: string) => name === wanted : wanted;
  const found = ownItems(db, scope, ({ name }) => matches(name));
  for (const library of librariesOf(db, scope)) {
    const { name, root } = library;
    if (matches(name)) {
      const member: Member = { name, namespace: "type", kind: "module", id: root };
      found.push({ member, path: [name], library, deprecated: false });
    }
    const { byName } = libraryIndex(db, root);
    for (const key of typeof wanted === "string" ? [wanted] : byName.keys()) {
      if (matches(key)) for (const entry of byName.get(key) ?? []) found.push(inLibrary(library, entry));
    }
  }
  return found;
}

export function importableTraits(db: Db, scope: DefId): Importable[] {
  return [
    ...ownItems(db, scope, isTrait),
    ...librariesOf(db, scope).flatMap((library) =>
      libraryIndex(db, library.root).traits.map((entry) => inLibrary(library, entry)),
    ),
  ];
}

const isTrait = ({ kind }: Member): boolean => kind === "trait";

/** A module or an enum, by the shortest path to it. */
interface Holder {
  readonly id: DefId;
  readonly path: readonly string[];
  readonly deprecated: boolean;
}

interface Entry {
  readonly member: Member;
  readonly holder: Holder;
}

const importable = (member: Member, holder: Holder): Importable => ({
  member,
  path: [...holder.path, member.name],
  parent: holder.id,
  deprecated: holder.deprecated || member.deprecated === true,
});

const inLibrary = (library: Library, { member, holder }: Entry): Importable => ({
  ...importable(member, holder),
  path: [library.name, ...holder.path, member.name],
  library,
});

/** Breadth first, so that each holder is met by its shortest path. */
function reach(
  starts: readonly Holder[],
  membersOf: (holder: DefId) => readonly Member[],
  enters: (member: Member) => boolean,
): Entry[] {
  const holders = new Map(starts.map((holder) => [holder.id, holder]));
  const entries: Entry[] = [];
  for (const holder of holders.values()) {
    for (const member of membersOf(holder.id)) {
      entries.push({ member, holder });
      if ((member.kind !== "module" && member.kind !== "enum") || holders.has(member.id) || !enters(member)) continue;
      const { path, deprecated } = importable(member, holder);
      holders.set(member.id, { id: member.id, path, deprecated });
    }
  }
  return entries;
}

interface LibraryIndex {
  readonly byName: ReadonlyMap<string, readonly Entry[]>;
  readonly traits: readonly Entry[];
}

const libraryIndex = defineQuery<Host, DefId, LibraryIndex>({
  name: "libraryIndex",
  result: "derived",
  compute(db, root) {
    const usable = (holder: DefId) => publicMembers(db, holder).filter(({ hidden, unstable }) => !hidden && !unstable);
    const entries = reach([{ id: root, path: [], deprecated: false }], usable, () => true);
    return {
      byName: groupBy(entries, ({ member }) => member.name),
      traits: entries.filter(({ member }) => isTrait(member)),
    };
  },
});

/** The items of the scope's own crate, and those in the modules and enums of the blocks around it. */
function ownItems(db: Db, scope: DefId, wanted: (member: Member) => boolean): Importable[] {
  const blocks = scopeChain(db, scope, "").flatMap((link) => (isBlockId(link.scope) ? [link.scope] : []));
  const inBlocks = reachInCrate(
    db,
    scope,
    blocks.map((id) => ({ id, path: [], deprecated: false })),
  );
  return [...inBlocks.filter(({ holder }) => holder.path.length > 0), ...crateEntries(db, moduleAround(db, scope))]
    .filter(({ member }) => wanted(member))
    .map(({ member, holder }) => importable(member, holder));
}

/** What a module can reach from the root of its crate. */
const crateEntries = defineQuery<Host, DefId, readonly Entry[]>({
  name: "crateEntries",
  result: "derived",
  retain: 4,
  compute: (db, module) => reachInCrate(db, module, [{ id: rootOf(module), path: ["crate"], deprecated: false }]),
});

function reachInCrate(db: Db, scope: DefId, starts: readonly Holder[]): Entry[] {
  const membersOf = (holder: DefId) => membersSeenFrom(db, scope, holder).filter(({ borrowed }) => !borrowed);
  return reach(starts, membersOf, ({ id }) => sameCrate(id, scope));
}

function librariesOf(db: Db, scope: DefId): Library[] {
  const crate = crateOf(db, scope);
  const builds = crate.isTest ? crateList(db, "").map((id) => crateOf(db, id)) : [];
  const ordinary = builds.find(({ root, isTest }) => root === crate.root && !isTest);
  const isTestOnly = (name: string) =>
    ordinary !== undefined &&
    crate.dependencies.some((dependency) => dependency.name === name) &&
    !ordinary.dependencies.some((dependency) => dependency.name === name);
  const libraries = externPreludeNames(db, scope).flatMap((name): Library[] => {
    const found = externPrelude(db, scope, name, finalStage);
    if (found?.kind !== "module" || sameCrate(found.id, scope)) return [];
    return [{ name, root: found.id, undeclared: false, testOnly: isTestOnly(name) }];
  });
  const lacksHeap = crateHeader(db, scope).noStd && !libraries.some(({ name }) => name === "alloc" || name === "std");
  const alloc = lacksHeap ? externCrateRoot(db, { id: scope, crate: "alloc" }) : undefined;
  if (alloc && alloc !== "unknown") libraries.push({ name: "alloc", root: alloc, undeclared: true, testOnly: false });
  return libraries;
}
