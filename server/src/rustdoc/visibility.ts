// Which definitions rustdoc leaves out at the place where they are written.
import { type DefId, isRoot } from "../resolve/ids.ts";
import type { Db } from "../resolve/inputs.ts";
import { headerOfModule } from "../resolve/items/ancestry.ts";
import type { Definition } from "../resolve/items/definition.ts";
import { definitionOf } from "../resolve/items/units.ts";

export function isHidden(db: Db, definition: Definition): boolean {
  if (definition.doc === "hidden") return true;
  return definition.kind === "module" && !isRoot(definition.id) && headerOfModule(db, definition.id).hidden === true;
}

/** It is `pub`, and so is every module around it. `macro_rules!` never is: it has no visibility of its own. */
export function isDirectlyPublic(db: Db, definition: Definition): boolean {
  return [definition, ...containersOf(db, definition.id)].every(({ visibility }) => visibility === "pub");
}

export const isInHiddenModule = (db: Db, id: DefId): boolean =>
  containersOf(db, id).some((container) => isHidden(db, container));

/** What lies around a definition, outermost first, without the crate's root. */
export function containersOf(db: Db, id: DefId): Definition[] {
  const containers: Definition[] = [];
  for (let at = definitionOf(db, id).parent; !isRoot(at); at = containers[0].parent)
    containers.unshift(definitionOf(db, at));
  return containers;
}
