// What lies around a definition.
import { plainName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, isRoot, rootOf, unitOf } from "../ids.ts";
import type { Db } from "../inputs.ts";
import type { Definition, Header } from "./definition.ts";
import { definitionOf, summaryOf } from "./units.ts";

/** The definition itself if it is a module or a block, else the nearest one around it. */
export function scopeAround(db: Db, id: DefId): DefId {
  let definition = definitionOf(db, id);
  while (definition.kind !== "module" && definition.kind !== "block") definition = definitionOf(db, definition.parent);
  return definition.id;
}

/** The definition itself if it is a module, else the nearest one around it. */
export function moduleAround(db: Db, id: DefId): DefId {
  let definition = definitionOf(db, id);
  while (definition.kind !== "module") definition = definitionOf(db, definition.parent);
  return definition.id;
}

/** What `super` names in a module. */
export function parentModule(db: Db, module: DefId): DefId | undefined {
  return isRoot(module) ? undefined : moduleAround(db, definitionOf(db, module).parent);
}

export const hasOwnFile = (definition: Definition): boolean => definition.kind === "module" && !definition.inline;

/** The module whose file holds a definition, or the call that made it. For a module with a file, that module. */
export function fileModuleOf(db: Db, id: DefId): DefId {
  let at = id;
  while (!hasOwnFile(definitionOf(db, at))) at = unitOf(at);
  return at;
}

/** The names from the crate's root down to a definition, without the crate's. Blocks and impls have none. */
export function namesFromRoot(db: Db, id: DefId): string[] {
  const names: string[] = [];
  for (let at = definitionOf(db, id); !isRoot(at.id); at = definitionOf(db, at.parent)) {
    if (at.name !== "") names.push(plainName(at.name));
  }
  return names.reverse();
}

/** The inner attributes of a module's file. */
export const headerOfModule = defineQuery<Host, DefId, Header>({
  name: "header",
  result: "data",
  compute: (db, module) => (hasOwnFile(definitionOf(db, module)) ? summaryOf(db, module).header : undefined) ?? {},
});

export const crateHeader = (db: Db, id: DefId): Header => headerOfModule(db, rootOf(id));
