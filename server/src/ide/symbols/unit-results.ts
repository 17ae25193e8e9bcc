// What name resolution and inference found in a unit of a signature or a body.
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { resolveItem } from "../../resolve/late/resolve-item.ts";
import type { UnitNames } from "../../resolve/late/walker.ts";
import { inferItem } from "../../types/infer/infer-item.ts";
import type { UnitTypes } from "../../types/results.ts";
import { itemAround } from "./occurrences.ts";

export function namesIn(db: Db, unit: DefId): UnitNames | undefined {
  const item = itemAround(db, unit);
  return item && resolveItem(db, item.id).units.get(unit);
}

export function typesIn(db: Db, unit: DefId): UnitTypes | undefined {
  const item = itemAround(db, unit);
  return item && inferItem(db, item.id).units.get(unit);
}
