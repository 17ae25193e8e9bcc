// Reads the results of inference for a fixture's first crate by offset.
import { type DefId, rootOf } from "../../server/src/resolve/ids.ts";
import type { Db } from "../../server/src/resolve/inputs.ts";
import { contentsOf } from "../../server/src/resolve/items/contents.ts";
import { isItemDefinition } from "../../server/src/resolve/items/definition.ts";
import { unitRange } from "../../server/src/resolve/spans.ts";
import { blocksOf } from "../../server/src/types/impls/impl-index.ts";
import { inferItem } from "../../server/src/types/infer/infer-item.ts";
import type { ItemTypes, Member, UnitTypes } from "../../server/src/types/results.ts";
import type { Type } from "../../server/src/types/type.ts";
import type { Fixture } from "../harness/fixture.ts";

/** Every item in a module, those in bodies and those that macros write included. */
export function* itemsBelow(db: Db, container: DefId): Generator<DefId> {
  for (const definition of contentsOf(db, container).definitions) {
    const { id, kind } = definition;
    if (isItemDefinition(definition)) yield id;
    if (kind === "module" || kind === "impl" || kind === "trait") yield* itemsBelow(db, id);
    else if (isItemDefinition(definition)) for (const block of blocksOf(db, id)) yield* itemsBelow(db, block);
  }
}

export const itemsOf = ({ db, crates }: Fixture): DefId[] => [...itemsBelow(db, rootOf(crates[0].id))];

export const inferAll = (fixture: Fixture): ItemTypes[] => itemsOf(fixture).map((item) => inferItem(fixture.db, item));

export const localsOf = (fixture: Fixture): Map<number, Type> => byOffset(fixture, ({ locals }) => locals);
export const membersOf = (fixture: Fixture): Map<number, Member> => byOffset(fixture, ({ members }) => members);

function byOffset<T>(fixture: Fixture, table: (unit: UnitTypes) => ReadonlyMap<number, T>): Map<number, T> {
  const found = new Map<number, T>();
  for (const types of inferAll(fixture).flatMap(({ units }) => [...units.values()])) {
    for (const [token, value] of table(types)) {
      const { file, start } = unitRange(fixture.db, types.unit, { start: token, end: token + 1 });
      if (file === fixture.path) found.set(start, value);
    }
  }
  return found;
}
