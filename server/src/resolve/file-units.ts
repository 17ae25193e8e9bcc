// From a file to the modules, or the `include!` calls, that it is the text of.
import { dirname, join, sep } from "node:path";
import type { Crate } from "../model/crate-graph.ts";
import type { Host } from "../model/host.ts";
import { defineQuery } from "../query/query.ts";
import { type DefId, rootOf } from "./ids.ts";
import { crateList, crateOf, type Db } from "./inputs.ts";
import { hasOwnFile } from "./items/ancestry.ts";
import { contentsOf, innerContainers } from "./items/contents.ts";
import { type Definition, isItemDefinition } from "./items/definition.ts";
import { folderInside, includedFile, moduleFile } from "./items/module-files.ts";
import { definitionOf, summaryOf } from "./items/units.ts";
import { finalStage, type Stage } from "./stage.ts";

export interface FileUnit {
  readonly id: DefId;
  readonly path: string;
}

export const isUnder = (path: string, folder: string): boolean =>
  path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/** The unit that answers for a file in the editor: the first in the order of the crate graph. */
export const unitOfFile = defineQuery<Host, string, DefId | undefined>({
  name: "unitOfFile",
  result: "data",
  compute: (db, path) => search(db, path).next().value ?? undefined,
});

/** A file's unit in each crate that has it. */
export const unitsOfFile = defineQuery<Host, string, readonly DefId[]>({
  name: "unitsOfFile",
  result: "data",
  compute: (db, path) => [...search(db, path)],
});

function* search(db: Db, path: string): Generator<DefId, void> {
  const crates = crateList(db, "").map((id) => crateOf(db, id));
  const roots = crates.filter(({ root }) => root === path);
  for (const { id } of roots) yield rootOf(id);
  if (roots.length > 0) return;
  const near = crates.filter(({ root }) => isUnder(path, dirname(root)));
  let found = false;
  for (const { id } of near) {
    const unit = descend(db, rootOf(id), path, 0) ?? descend(db, rootOf(id), path, finalStage);
    if (unit === undefined) continue;
    found = true;
    yield unit;
  }
  if (found) return;
  // `#[path]` and `include!` can reach anywhere, so whole crates are read: the likeliest ones only.
  const owns = (crate: Crate) =>
    [crate.package && dirname(crate.package.manifest), crate.env.OUT_DIR].some(
      (folder) => folder && isUnder(path, folder),
    );
  const suspects = [near, crates.filter(owns), crates.filter(({ frozen }) => !frozen)].find(
    (group) => group.length > 0,
  );
  for (const { id } of suspects ?? []) {
    const unit = fileUnitsIn(db, rootOf(id)).find((file) => file.path === path);
    if (unit) yield unit.id;
  }
}

/** A file's unit in one crate, which need not be in the graph. */
export function unitInCrate(db: Db, root: DefId, path: string): DefId | undefined {
  if (crateOf(db, root).root === path) return root;
  return descend(db, root, path, finalStage) ?? fileUnitsIn(db, root).find((file) => file.path === path)?.id;
}

/** Follows only the modules whose folder holds the file, so that no other file is read. */
function descend(db: Db, container: DefId, path: string, stage: Stage): DefId | undefined {
  for (const inner of innerContainers(db, container, stage)) {
    if (hasOwnFile(definitionOf(db, inner))) {
      const file = moduleFile(db, inner).path;
      if (file === path) return inner;
      const folder = folderInside(db, inner);
      if (file === undefined || !isUnder(path, join(folder.path, folder.subfolder ?? ""))) continue;
    }
    const found = descend(db, inner, path, stage);
    if (found) return found;
  }
  return undefined;
}

/** Every file in a module, its own first if it has one. */
export function fileUnitsIn(db: Db, container: DefId): FileUnit[] {
  const files: FileUnit[] = [];
  const visit = (id: DefId): void => {
    const { own, containers } = directFiles(db, id);
    files.push(...own);
    for (const inner of containers) visit(inner);
  };
  visit(container);
  return files;
}

const directFiles = defineQuery<
  Host,
  DefId,
  { readonly own: readonly FileUnit[]; readonly containers: readonly DefId[] }
>({
  name: "directFiles",
  result: "data",
  compute(db, id) {
    const own: FileUnit[] = [];
    const add = (unit: DefId, path: string | undefined) => path !== undefined && own.push({ id: unit, path });
    const addIncludes = (definition: Definition): void => {
      if (definition.kind === "call" && definition.path.segments.at(-1) === "include")
        add(definition.id, includedFile(db, definition.id));
    };
    if (hasOwnFile(definitionOf(db, id))) add(id, moduleFile(db, id).path);
    for (const definition of contentsOf(db, id).definitions) {
      addIncludes(definition);
      if (!isItemDefinition(definition) || !definition.nests) continue;
      for (const inner of summaryOf(db, definition.id).definitions)
        if (inner.parent === definition.id) addIncludes(inner);
    }
    return { own, containers: innerContainers(db, id, finalStage) };
  },
});
