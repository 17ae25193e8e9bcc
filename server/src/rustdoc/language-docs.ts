// The empty modules on which the standard library documents the keywords and the primitive types.
import type { DefId } from "../resolve/ids.ts";
import { crateOf, type Db } from "../resolve/inputs.ts";
import { memberOf } from "../resolve/names/members.ts";
import { sysrootCrate } from "../types/lang-items.ts";
import { firstOf } from "./item-pages.ts";

export const primitiveModule = (db: Db, from: DefId, name: string): DefId | undefined =>
  libraryModule(db, from, `prim_${name}`);

export const keywordModule = (db: Db, from: DefId, word: string): DefId | undefined =>
  libraryModule(db, from, `${word}_keyword`);

function libraryModule(db: Db, from: DefId, name: string): DefId | undefined {
  return firstOf(["std", "core"], (library) => {
    const root = sysrootCrate(crateOf(db, from), library);
    const found = root && memberOf(db, root, name, "type");
    return found?.kind === "module" ? found.id : undefined;
  });
}
