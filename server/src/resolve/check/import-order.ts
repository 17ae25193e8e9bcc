// An import of a name whose own import failed usually gets no error. It does if rustc gives up on it first.
//
// rustc goes over the open imports in the order in which it met them, and can tell that one fails by looking through
// the next. So the earlier of two fails first, unless the later one could be settled the first time that it was tried.
import type { DefId } from "../ids.ts";
import type { Db } from "../inputs.ts";
import { scopeAround } from "../items/ancestry.ts";
import { contentsOf } from "../items/contents.ts";
import type { ImportDefinition } from "../items/definition.ts";
import { innermostCall, isMetBefore } from "../items/order.ts";
import { resolveCall } from "../macros/call-state.ts";
import { isModuleLike } from "../names/binding.ts";
import { importDefinition, walkImport } from "../names/imports.ts";
import type { PathWalk } from "../names/paths.ts";

/** `walk` is that of `dependent`, and fails where `cause` would have put a name. */
export function givesUpBefore(db: Db, dependent: ImportDefinition, walk: PathWalk, cause: ImportDefinition): boolean {
  const atLastSegment = dependent.form === "single" && walk.steps.length === dependent.path.segments.length - 1;
  if (!atLastSegment || cause.form !== "single" || walk.searched !== scopeAround(db, cause.parent)) return false;
  const last = cause.path.segments.length - 1;
  const { steps, hidden } = walkImport(db, cause, "type");
  const source = steps[last - 1];
  if (source === undefined || !isModuleLike(source) || hidden.some((index) => index < last)) return false;
  return waitsForMacros(db, cause, source.id) && isMetBefore(db, dependent.id, cause.id);
}

/** rustc sees through a circle at its last import, unless a rename hides it; then it gives up at the first. */
export function blamedInCircle(db: Db, circle: readonly DefId[]): DefId | undefined {
  const renames = circle.map((id) => importDefinition(db, id)).some(({ name, path }) => name !== path.segments.at(-1));
  return circle.toSorted((one, other) => (isMetBefore(db, one, other) ? -1 : 1)).at(renames ? 0 : -1);
}

/** Macros are expanded in batches between the rounds of import resolution. Most are done in the first. */
function waitsForMacros(db: Db, import_: ImportDefinition, source: DefId): boolean {
  const calls = contentsOf(db, source).definitions.filter(({ kind }) => kind === "call");
  if (innermostCall(import_.id) === undefined) return calls.length > 0;
  return calls.some(({ id }) => {
    const { macro } = resolveCall(db, id);
    return macro.kind === "missing" || (macro.via?.some((via) => innermostCall(via) !== undefined) ?? false);
  });
}
