// Which crates are the user's own, and which of them can see another.
import type { Crate } from "../../model/crate-graph.ts";
import { type DefId, rootOf } from "../../resolve/ids.ts";
import { crateList, crateOf, type Db } from "../../resolve/inputs.ts";
import { cratesBelow } from "../../types/impls/impl-search.ts";

/** A member, a path dependency or a lone file: code that is the user's to change. */
export const isOwnCrate = ({ origin }: Crate): boolean =>
  origin === "member" || origin === "path" || origin === "lone-file";

export function ownCrates(db: Db): DefId[] {
  return crateList(db, "")
    .filter((id) => isOwnCrate(crateOf(db, id)))
    .map(rootOf);
}

/** The roots of the user's crates that depend on any of these, directly or not. */
export function ownDependents(db: Db, roots: readonly DefId[]): DefId[] {
  return ownCrates(db).filter((crate) => roots.some((root) => cratesBelow(db, crate).has(root)));
}
