// Visibilities as the modules that they reach. `undefined` is public.
import { plainName } from "../../expand/hygiene.ts";
import { type DefId, isWithin, rootOf } from "../ids.ts";
import type { Db } from "../inputs.ts";
import { moduleAround, parentModule } from "../items/ancestry.ts";
import type { Definition, SimplePath, WrittenVisibility } from "../items/definition.ts";
import { definitionOf } from "../items/units.ts";

export type Visibility = DefId | undefined;

export const isVisibleFrom = (visibility: Visibility, scope: DefId): boolean =>
  visibility === undefined || isWithin(scope, visibility);

export const isAtLeast = (one: Visibility, other: Visibility): boolean =>
  other === undefined ? one === undefined : isVisibleFrom(one, other);

export const narrower = (one: Visibility, other: Visibility): Visibility => (isAtLeast(one, other) ? other : one);

export function visibilityOf(db: Db, definition: Definition): Visibility {
  if (definition.visibility === "pub") return undefined;
  if (definition.kind === "macro" && definition.form === "rules")
    return definition.exported ? undefined : rootOf(definition.id);
  const parent = definitionOf(db, definition.parent);
  // Variants and a trait's members are as visible as their parent. A trait impl's members can be named wherever it applies.
  if (parent.kind === "enum" || parent.kind === "trait") return visibilityOf(db, parent);
  if (parent.kind === "impl" && parent.trait) return undefined;
  return resolveVisibility(db, definition.parent, definition.visibility);
}

/** A visibility written inside `container`. One that names no enclosing module is an error, and counts as public. */
export function resolveVisibility(db: Db, container: DefId, written: WrittenVisibility): Visibility {
  if (written === "pub") return undefined;
  const module = moduleAround(db, container);
  return written === undefined ? module : ancestorNamed(db, module, written);
}

/** The module around `module` that a path names. Only ancestors can be meant, so no scope needs to be searched. */
export function ancestorNamed(db: Db, module: DefId, path: SimplePath): DefId | undefined {
  const chain: DefId[] = [];
  for (let at: DefId | undefined = module; at !== undefined; at = parentModule(db, at)) chain.push(at);
  let level = chain.length - 1;
  for (const [index, segment] of path.segments.entries()) {
    const name = plainName(segment);
    if (name === "self" || name === "super") level = (index === 0 ? 0 : level) + (name === "super" ? 1 : 0);
    else if (name === "crate" || name.startsWith("$")) level = chain.length - 1;
    else if (--level < 0 || plainName(definitionOf(db, chain[level]).name) !== name) return undefined;
    if (level >= chain.length) return undefined;
  }
  return chain[level];
}
