// The items of `core` that the language itself refers to, found by their public paths.
import type { Crate } from "../model/crate-graph.ts";
import type { Host } from "../model/host.ts";
import { defineQuery } from "../query/query.ts";
import { type DefId, rootOf } from "../resolve/ids.ts";
import { crateOf, type Db } from "../resolve/inputs.ts";
import { isDefined } from "../resolve/names/binding.ts";
import { memberOf } from "../resolve/names/members.ts";
import { finalStage } from "../resolve/stage.ts";

/** The item at a path such as `ops::Deref::Target` in the `core` that `from` is built with. */
export function langItem(db: Db, from: DefId, path: string): DefId | undefined {
  const core = sysrootCrate(crateOf(db, from), "core");
  return core && itemAt(db, `${core} ${path}`);
}

export function sysrootCrate(crate: Crate, name: string): DefId | undefined {
  const id = crate.sysroot.find((dependency) => dependency.name === name)?.crate;
  if (id !== undefined) return rootOf(id);
  return crate.name === name ? rootOf(crate.id) : undefined;
}

const itemAt = defineQuery<Host, `${string} ${string}`, DefId | undefined>({
  name: "langItem",
  result: "data",
  compute(db, key) {
    const [root, path] = key.split(" ");
    let id = root as DefId;
    for (const name of path.split("::")) {
      const found = memberOf(db, id, name, "type", finalStage);
      if (found === undefined || !isDefined(found)) return undefined;
      id = found.id;
    }
    return id;
  },
});
