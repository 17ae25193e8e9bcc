// The cursor's token where it is finally parsed, with what is known around it.
import { type DefId, isWithin } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import type { UnitNames } from "../../resolve/late/walker.ts";
import type { Site } from "../../resolve/names/lexical.ts";
import { Kind } from "../../syntax/node-kind.ts";
import type { Tree } from "../../syntax/tree.ts";
import { inferItem } from "../../types/infer/infer-item.ts";
import type { UnitTypes } from "../../types/results.ts";
import { scopeAt } from "../imports/path-place.ts";
import { isInactive, itemAround, type Occurrence } from "../symbols/occurrences.ts";
import { namesIn } from "../symbols/unit-results.ts";

export interface Place extends Occurrence {
  readonly db: Db;
  readonly tree: Tree;
  /** The innermost module or block. */
  readonly scope: DefId;
  /** The item whose signature or body has the token, and the names that are resolved in its unit. */
  readonly item?: DefId;
  readonly names?: UnitNames;
}

export function placeOfOccurrence(db: Db, occurrence: Occurrence): Place {
  const { unit, node } = occurrence;
  const item = itemAround(db, unit.id)?.id;
  const names = namesIn(db, unit.id);
  return { ...occurrence, db, tree: unit.tree, scope: scopeAt(db, unit, node), item: names && item, names };
}

/** False in a macro's input that nothing parses, and in code that `cfg` removes. */
export function isParsed({ unit, node }: Occurrence): boolean {
  const kind = unit.tree.kind(node);
  return kind === Kind.Attribute || (kind !== Kind.TokenTree && !isInactive(unit, node));
}

export function typesAt({ db, item, unit }: Place, id = unit.id): UnitTypes | undefined {
  return item && inferItem(db, item).units.get(id);
}

/** For the `macro_rules!` in textual scope: the place after the last definition that precedes the token. */
export function siteAt({ unit, token, scope }: Place): Site {
  const before = unit.summary.definitions.findLast(
    ({ id, parent }) => (unit.places.get(id)?.end ?? token + 1) <= token && isWithin(scope, parent),
  );
  return { id: `${unit.id}>` as DefId, parent: scope, after: before?.id };
}
