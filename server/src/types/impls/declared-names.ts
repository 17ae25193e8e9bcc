// A crate's traits by the names of their members, and its data types by their own.
import { plainName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import type { Definition } from "../../resolve/items/definition.ts";
import { groupBy } from "../../resolve/items/units.ts";
import { associatedItemsOf } from "../signatures/members.ts";

type NameTable = Readonly<Record<string, readonly DefId[]>>;

/** The traits in a crate's modules that have a function or a constant of a name. */
export const traitsDeclaring = (db: Db, root: DefId, name: string): readonly DefId[] =>
  entryOf(traitsByMember(db, root), name);

/** The structs, enums and unions of a name in a crate's modules. */
export const dataTypesNamed = (db: Db, root: DefId, name: string): readonly DefId[] =>
  entryOf(dataTypesByName(db, root), name);

const entryOf = (table: NameTable, name: string): readonly DefId[] => (Object.hasOwn(table, name) ? table[name] : []);

const traitsByMember = defineQuery<Host, DefId, NameTable>({
  name: "traitsByMember",
  result: "data",
  compute(db, root) {
    const traits = definitionsBelow(db, root).filter(({ kind }) => kind === "trait");
    const members = traits.flatMap(({ id }) => associatedItemsOf(db, id).items.filter(({ kind }) => kind !== "type"));
    return tableOf(members.map(({ name, container }) => [name, container]));
  },
});

const dataTypesByName = defineQuery<Host, DefId, NameTable>({
  name: "dataTypesByName",
  result: "data",
  compute(db, root) {
    const types = definitionsBelow(db, root).filter(({ kind }) => ["struct", "enum", "union"].includes(kind));
    return tableOf(types.map(({ name, id }) => [plainName(name), id]));
  },
});

function tableOf(entries: readonly (readonly [string, DefId])[]): NameTable {
  return Object.fromEntries(
    [...groupBy(entries, ([name]) => name)].map(([name, all]) => [name, all.map(([, id]) => id)]),
  );
}

function definitionsBelow(db: Db, module: DefId): Definition[] {
  return contentsOf(db, module).definitions.flatMap((definition) =>
    definition.kind === "module" ? definitionsBelow(db, definition.id) : [definition],
  );
}
