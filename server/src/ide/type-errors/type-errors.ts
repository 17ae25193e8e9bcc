// The errors that need types: private fields and methods, and members that a type lacks.
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import type { Finding } from "../../resolve/check/findings.ts";
import { associatedUsesIn } from "../../resolve/check/usage.ts";
import { type DefId, isCallId, isRoot, unitOf } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { definitionOf, unitSyntax } from "../../resolve/items/units.ts";
import { resolveItem, resolveSignature } from "../../resolve/late/resolve-item.ts";
import { inferItem } from "../../types/infer/infer-item.ts";
import { isConclusive } from "../../types/lookup/absence.ts";
import { screenItem } from "../../types/screen/screen.ts";
import type { FailedUse } from "./failed-use.ts";
import { missingMember } from "./missing-member.ts";
import { privateMember } from "./private-member.ts";

/** For the unit of a file. Only the items that the screen suspects are inferred. */
export const typeErrorsIn = defineQuery<Host, DefId, readonly Finding[]>({
  name: "typeErrors",
  result: "data",
  compute(db, file) {
    const items = new Set(associatedUsesIn(db, file).map(({ item }) => item));
    return [...items].flatMap((item) => (screenItem(db, item).isSuspect ? errorsOfItem(db, item) : []));
  },
});

const errorsOfItem = defineQuery<Host, DefId, readonly Finding[]>({
  name: "typeErrorsOfItem",
  result: "data",
  compute: (db, item) =>
    failedUses(db, item).flatMap((use) => (use.failure.hidden ? privateMember(db, use) : missingMember(db, use)) ?? []),
});

/** The lookups in an item that surely fail for rustc too. */
function failedUses(db: Db, item: DefId): FailedUse[] {
  const isBroken = [...resolveItem(db, item).units.values()].some(({ unit }) => unit.tree.errors.length > 0);
  if (isBroken || isInUnknownMacro(db, item) || isInFaultyImpl(db, item)) return [];
  return [...inferItem(db, item).units.values()].flatMap((types) =>
    [...types.failures].flatMap(([token, failure]) => {
      const { unit } = types;
      const name = unit.tree.tokens.text(token);
      // A name that a `macro` item wrote has the privacy and the traits of that macro's definition.
      const isHygienic = unit.tree.tokens.context(token).itemKey !== "";
      return !isHygienic && isConclusive(db, item, failure, name) ? [{ item, unit, token, name, failure }] : [];
    }),
  );
}

/** An attribute macro that did not run might have made anything of its item. */
function isInUnknownMacro(db: Db, item: DefId): boolean {
  for (let at = item; !isRoot(at); at = unitOf(at)) if (isCallId(at) && unitSyntax(db, at).call?.unknown) return true;
  return false;
}

/** Without its trait, a member's calls of that trait's methods fail too, and rustc leaves those errors out. */
function isInFaultyImpl(db: Db, item: DefId): boolean {
  const around = definitionOf(db, definitionOf(db, item).parent);
  return (
    around.kind === "impl" && around.trait !== undefined && resolveSignature(db, around.id).members.trait === undefined
  );
}
