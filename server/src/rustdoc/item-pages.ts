// Finds the page of a module, an item or a macro in one crate's documentation, reading as little as it can.
import { plainName } from "../expand/hygiene.ts";
import type { Host } from "../model/host.ts";
import { defineQuery } from "../query/query.ts";
import { type DefId, isRoot, sameCrate } from "../resolve/ids.ts";
import { crateOf, type Db } from "../resolve/inputs.ts";
import { type Definition, isMacroDefinition } from "../resolve/items/definition.ts";
import { definitionOf } from "../resolve/items/units.ts";
import type { Namespace } from "../resolve/names/binding.ts";
import { documentedAs, documentedModules, publicNames } from "./inlining.ts";
import type { Page } from "./page.ts";
import { containersOf, isHidden, isInHiddenModule } from "./visibility.ts";

const filePrefixes: Partial<Record<Definition["kind"], string>> = {
  struct: "struct",
  union: "union",
  enum: "enum",
  trait: "trait",
  "trait-alias": "traitalias",
  "type-alias": "type",
  function: "fn",
  const: "constant",
  static: "static",
  macro: "macro",
  "attribute-macro": "attr",
  "derive-macro": "derive",
};

/** A module that has a folder, and the path of that folder. */
interface Folder {
  readonly module: DefId;
  readonly path: readonly string[];
}

/** How far to look: along the item's own path, in every module for its own name, or under any name. */
type Reach = "nearby" | "same-name" | "everywhere";

/** The page that rustdoc writes for a definition when it documents the crate `root`. */
export function itemPage(db: Db, root: DefId, id: DefId, reach: Reach = "everywhere"): Page | undefined {
  const { kind } = crateOf(db, root);
  const isProgram = kind === "bin" || kind === "example";
  const inPlace = isProgram && sameCrate(id, root) ? privatePage(db, root, id) : undefined;
  if (inPlace) return inPlace;
  if (!isProgram && kind !== "lib" && kind !== "proc-macro") return undefined;
  const path = id === root ? [] : documentedPath(db, `${root} ${id} ${reach}`);
  return path && { ...pageAt(root, path, definitionOf(db, id)), isPrivate: isProgram };
}

/** The page of what `module` exports as `name`, if it is in that module's folder. */
export function pageInModule(db: Db, root: DefId, module: DefId, name: string, id: DefId): Page | undefined {
  const item = definitionOf(db, id);
  const folder = itemPage(db, root, module, sameCrate(module, root) ? "same-name" : "nearby");
  if (!folder || folder.isPrivate || documentedAs(db, root, module, name, namespaceOf(item)) !== id) return undefined;
  return pageAt(root, [...folder.path.slice(0, -1), name], item);
}

function pageAt(crate: DefId, path: readonly string[], { kind }: Definition): Page {
  const file = kind === "module" ? [...path.slice(-1), "index.html"] : [`${filePrefixes[kind]}.${path.at(-1)}.html`];
  return { crate, path: [...path.slice(0, -1), ...file] };
}

/** Cargo documents a program with its private items, each where it is defined. */
function privatePage(db: Db, root: DefId, id: DefId): Page | undefined {
  const item = definitionOf(db, id);
  const containers = item.kind === "macro" && item.exported ? [] : containersOf(db, id);
  if (containers.some(({ kind }) => kind !== "module") || isHidden(db, item) || isInHiddenModule(db, id))
    return undefined;
  const path = isRoot(id) ? [] : [...containers, item].map(({ name }) => plainName(name));
  return { ...pageAt(root, path, item), isPrivate: true };
}

function namespaceOf(definition: Definition): Namespace {
  if (isMacroDefinition(definition)) return "macro";
  return ["function", "const", "static"].includes(definition.kind) ? "value" : "type";
}

const documentedPath = defineQuery<Host, `${string} ${string} ${Reach}`, readonly string[] | undefined>({
  name: "documentedPath",
  result: "data",
  compute(db, key) {
    const [root, id, reach] = key.split(" ") as [DefId, DefId, Reach];
    const item = definitionOf(db, id);
    const isExported = item.kind === "macro" && item.exported;
    if (item.visibility !== "pub" && !isExported) return undefined;
    const namespace = namespaceOf(item);
    const inFolder = ({ module, path }: Folder, name: string) =>
      documentedAs(db, root, module, name, namespace) === id ? [...path, name] : undefined;
    const name = plainName(item.name);
    const along = foldersAlong(db, root, isExported ? [] : containersOf(db, id));
    const isStable = ({ module }: Folder) => !definitionOf(db, module).unstable;
    const nearby = firstOf([...along.filter(isStable), ...along], (folder) => inFolder(folder, name));
    if (nearby || reach === "nearby") return nearby;
    const named = (folder: Folder) =>
      publicNames(db, folder.module).includes(name) ? inFolder(folder, name) : undefined;
    const sameName = firstOf(foldersBelow(db, root, along), named);
    if (sameName || reach === "same-name") return sameName;
    return firstOf(foldersBelow(db, root, along), (folder) =>
      firstOf(publicNames(db, folder.module), (other) => inFolder(folder, other)),
    );
  },
});

/** The folders that are named as an item's modules are, the deepest first. A re-export is seldom far from its item. */
function foldersAlong(db: Db, root: DefId, containers: readonly Definition[]): Folder[] {
  const folders: Folder[] = [{ module: root, path: [] }];
  for (const container of containers) {
    const [{ module, path }] = folders;
    const name = plainName(container.name);
    const inner = documentedAs(db, root, module, name, "type");
    if (inner && definitionOf(db, inner).kind === "module") folders.unshift({ module: inner, path: [...path, name] });
  }
  return folders;
}

/** Every folder once: breadth first below each of `starts` in turn, and the unstable ones last. */
function* foldersBelow(db: Db, root: DefId, starts: readonly Folder[]): Generator<Folder> {
  const seen = new Set<DefId>();
  const unstable: Folder[] = [];
  for (const queue of [...starts.map((start) => [start]), unstable]) {
    for (const folder of queue) {
      if (seen.has(folder.module)) continue;
      seen.add(folder.module);
      yield folder;
      for (const [name, module] of documentedModules(db, `${root} ${folder.module}`))
        (definitionOf(db, module).unstable ? unstable : queue).push({ module, path: [...folder.path, name] });
    }
  }
}

export function firstOf<T, R>(values: Iterable<T>, find: (value: T) => R | undefined): R | undefined {
  for (const value of values) {
    const found = find(value);
    if (found !== undefined) return found;
  }
  return undefined;
}
