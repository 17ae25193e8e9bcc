// A use of a member that is private or missing, and the traits that would supply it.
import { type DefId, rootOf } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import type { Unit } from "../../resolve/items/units.ts";
import { traitsInScope } from "../../resolve/names/listing.ts";
import { memberOf } from "../../resolve/names/members.ts";
import { traitsDeclaring } from "../../types/impls/declared-names.ts";
import { implsFor } from "../../types/impls/impl-search.ts";
import { sysrootCrate } from "../../types/lang-items.ts";
import { traitsSupplying } from "../../types/lookup/receivers.ts";
import type { Failure } from "../../types/results.ts";
import { implHeader } from "../../types/signatures/impl-header.ts";

export interface FailedUse {
  readonly item: DefId;
  readonly unit: Unit;
  /** The member's name. */
  readonly token: number;
  readonly name: string;
  readonly failure: Failure;
}

/** The likeliest places come first, and the search ends with the first that has any. Few dependencies are read whole. */
export function suppliers(db: Db, { item, name, failure: { steps, scope, syntax } }: FailedUse): DefId[] {
  const crate = crateOf(db, item);
  const own = rootOf(item);
  const standard = ["core", "alloc", "std"].flatMap((library) => sysrootCrate(crate, library) ?? []);
  const homes = new Set([own, ...standard, ...steps.flatMap((step) => ("id" in step ? [rootOf(step.id)] : []))]);
  const searches = [
    () => [...homes].flatMap((home) => traitsDeclaring(db, home, name)),
    () =>
      steps
        .flatMap((step) => (step.kind === "adt" ? implsFor(db, step, [own]) : []))
        .flatMap((impl) => implHeader(db, impl).trait?.id ?? []),
    () =>
      crate.dependencies.flatMap((dependency) => (dependency.crate ? mainTraits(db, rootOf(dependency.crate)) : [])),
  ];
  for (const search of searches) {
    const mode = syntax === "method" ? "method" : "path";
    const found = traitsSupplying(db, { item, scope }, steps[0], name, mode, [...new Set(search())]);
    if (found.length > 0) return found;
  }
  return [];
}

/** The traits that a crate offers in its root and its prelude. */
function mainTraits(db: Db, root: DefId): DefId[] {
  const prelude = memberOf(db, root, "prelude", "type");
  return (prelude?.kind === "module" ? [root, prelude.id] : [root]).flatMap((module) =>
    traitsInScope(db, module).flatMap(({ kind, id, visibility }) => (kind === "trait" && !visibility ? [id] : [])),
  );
}
