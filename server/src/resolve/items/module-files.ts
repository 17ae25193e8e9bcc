// Which file holds a module.

import { dirname, isAbsolute, join, relative } from "node:path";
import { plainName } from "../../expand/hygiene.ts";
import { type Crate, directoryOf } from "../../model/crate-graph.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, isCallId, isRoot, unitOf } from "../ids.ts";
import { crateOf, type Db, fileExists } from "../inputs.ts";
import type { Definition } from "./definition.ts";
import { definitionOf, unitSyntax } from "./units.ts";

export interface ModuleFile {
  readonly path?: string;
  /** The file is `name.rs`, so its modules are under `name/`. */
  readonly subfolder?: string;
  readonly problem?: "not-found" | "ambiguous" | "in-block" | "circular";
  /** The files that were looked for, or that form the circle. */
  readonly candidates?: readonly string[];
}

/** Where the files of the modules declared in some place are looked for. */
export interface Folder {
  readonly path: string;
  readonly subfolder?: string;
  /** Inside a block, a module with a file needs `#[path]`. */
  readonly inBlock?: boolean;
}

export const relativeTo = (folder: string, path: string): string =>
  isAbsolute(path) ? join(path) : join(folder, path);

/** A file's path as rustc has it when Cargo runs it in the package's folder. */
export const shownPath = (crate: Crate, file: string): string => relative(directoryOf(crate), file);

export const moduleFile = defineQuery<Host, DefId, ModuleFile>({
  name: "moduleFile",
  result: "data",
  compute(db, id): ModuleFile {
    const crate = crateOf(db, id);
    const module = definitionOf(db, id);
    if (isRoot(id) || module.kind !== "module") return { path: crate.root };
    const folder = folderAround(db, module);
    if (module.path !== undefined) return unlessCircular(db, id, { path: relativeTo(folder.path, module.path) });
    if (folder.inBlock) return { problem: "in-block" };
    const name = plainName(module.name);
    const base = join(folder.path, folder.subfolder ?? "", name);
    const candidates = [`${base}.rs`, join(base, "mod.rs")];
    const [flat, nested] = candidates.map((path) => fileExists(db, crate, path));
    if (flat === nested) return { problem: flat ? "ambiguous" : "not-found", candidates };
    return unlessCircular(db, id, flat ? { path: candidates[0], subfolder: name } : { path: candidates[1] });
  },
});

function unlessCircular(db: Db, id: DefId, file: ModuleFile & { path: string }): ModuleFile {
  const circle = [file.path];
  for (let at = id; !isRoot(at); ) {
    at = unitOf(at);
    const path = definitionOf(db, at).kind === "module" ? moduleFile(db, at).path : undefined;
    if (path !== undefined) circle.unshift(path);
    if (path === file.path) return { problem: "circular", candidates: circle };
  }
  return file;
}

/** The folder for the modules inside a module. */
export function folderInside(db: Db, id: DefId): Folder {
  const container = definitionOf(db, id);
  if (container.kind !== "module") return { path: folderAround(db, container).path, inBlock: true };
  if (!container.inline) {
    const { path, subfolder } = moduleFile(db, id);
    return { path: dirname(path ?? ""), subfolder };
  }
  const outer = folderAround(db, container);
  if (container.path !== undefined) return { path: relativeTo(outer.path, container.path) };
  return { path: join(outer.path, outer.subfolder ?? "", plainName(container.name)), inBlock: outer.inBlock };
}

function folderAround(db: Db, definition: Definition): Folder {
  // What `include!` reads finds its modules beside its own file.
  for (
    let unit = unitOf(definition.id);
    unit.length > definition.parent.length && isCallId(unit);
    unit = unitOf(unit)
  ) {
    const included = includedFile(db, unit);
    if (included !== undefined) return { path: dirname(included) };
  }
  return folderInside(db, definition.parent);
}

/** The file that a call includes, if it is an `include!`. */
export const includedFile = defineQuery<Host, DefId, string | undefined>({
  name: "includedFile",
  result: "data",
  compute: (db, call) => unitSyntax(db, call).file?.path,
});

export const missingFileReason = "No such file or directory (os error 2)";

export function cannotRead(crate: Crate, path: string, reason: string): string {
  return `couldn't read \`${shownPath(crate, path)}\`: ${reason}`;
}
