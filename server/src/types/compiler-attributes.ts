// The `rustc_*` attributes with which the standard library changes how one of its items is typed.
import { attributesOf, findAttribute } from "../expand/attributes.ts";
import type { Host } from "../model/host.ts";
import { defineQuery } from "../query/query.ts";
import type { DefId } from "../resolve/ids.ts";
import { cfgOf, crateOf, type Db } from "../resolve/inputs.ts";
import { placeOf } from "../resolve/items/units.ts";

/** The first token of each of the attribute's arguments, or nothing if the item lacks it. */
export const compilerAttribute = (db: Db, id: DefId, name: string): readonly string[] | undefined =>
  crateOf(db, id).origin === "sysroot" ? argumentsOf(db, `${id} ${name}`) : undefined;

const argumentsOf = defineQuery<Host, `${string} ${string}`, readonly string[] | undefined>({
  name: "compilerAttribute",
  result: "data",
  compute(db, key) {
    const [id, name] = key.split(" ") as [DefId, string];
    const { unit, place } = placeOf(db, id);
    const { tokens } = unit.tree;
    const attribute = findAttribute(attributesOf(unit.tree, place.node, cfgOf(crateOf(db, id))), name);
    return (
      attribute && (attribute.arguments ? tokens.split(attribute.arguments) : []).map(({ start }) => tokens.text(start))
    );
  },
});
