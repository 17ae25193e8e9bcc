// Which crates are the user's own, and which of them can see another.
import type { Crate } from "../../model/crate-graph.ts";
import { type DefId, rootOf } from "../../resolve/ids.ts";
import { crateList, crateOf, type Db } from "../../resolve/inputs.ts";

/** A member, a path dependency or a lone file: code that is the user's to change. */
export const isOwnCrate = ({ origin }: Crate): boolean =>
  origin === "member" || origin === "path" || origin === "lone-file";

export function ownCrates(db: Db): DefId[] {
  return crateList(db, "")
    .filter((id) => isOwnCrate(crateOf(db, id)))
    .map(rootOf);
}

/** The roots of the user's crates that can name what these define. A proc-macro crate shows none of its dependencies. */
export function ownDependents(db: Db, roots: readonly DefId[]): DefId[] {
  const answers = new Map<DefId, boolean>();
  const sees = (root: DefId): boolean => {
    const known = answers.get(root);
    if (known !== undefined) return known;
    answers.set(root, false);
    const { dependencies, sysroot } = crateOf(db, root);
    const answer = [...dependencies, ...sysroot].some(
      ({ crate }) =>
        crate && (roots.includes(rootOf(crate)) || (crateOf(db, crate).kind !== "proc-macro" && sees(rootOf(crate)))),
    );
    answers.set(root, answer);
    return answer;
  };
  return ownCrates(db).filter(sees);
}
