// The order in which rustc meets a crate's definitions, on which some of its verdicts about imports depend.
import { type DefId, isCallId, isRoot, unitOf } from "../ids.ts";
import type { Db } from "../inputs.ts";
import { summaryOf } from "./units.ts";

export function innermostCall(id: DefId): DefId | undefined {
  let at = id;
  while (!isRoot(at) && !isCallId(at)) at = unitOf(at);
  return isRoot(at) ? undefined : at;
}

/** All that is written out comes first, then each call's output, in the order of the calls. */
export function isMetBefore(db: Db, one: DefId, other: DefId): boolean {
  const [oneCall, otherCall] = [innermostCall(one), innermostCall(other)];
  if (oneCall === otherCall) return precedes(db, one, other);
  return oneCall === undefined || (otherCall !== undefined && precedes(db, oneCall, otherCall));
}

/** In the order of the source, with each unit in the place of its definition. */
function precedes(db: Db, one: DefId, other: DefId): boolean {
  const chain = (id: DefId): DefId[] => (isRoot(id) ? [] : [...chain(unitOf(id)), id]);
  const [first, second] = [chain(one), chain(other)];
  const fork = first.findIndex((id, depth) => id !== second[depth]);
  if (fork < 0 || fork >= second.length) return fork < 0;
  const { definitions } = summaryOf(db, unitOf(first[fork]));
  return definitions.find(({ id }) => id === first[fork] || id === second[fork])?.id === first[fork];
}
