// Whether an item needs a trait in scope, for the lint on unused imports.
import type { Host } from "../model/host.ts";
import { defineQuery } from "../query/query.ts";
import type { NeedsTrait } from "../resolve/check/usage.ts";
import type { DefId } from "../resolve/ids.ts";
import { resolveItem } from "../resolve/late/resolve-item.ts";
import { hasUnknown } from "./fold.ts";
import { inferItem } from "./infer/infer-item.ts";
import { screenItem } from "./screen/screen.ts";
import { associatedItem } from "./signatures/members.ts";

/** The cheap test comes first, so bodies are inferred only for an import that no item seems to need. */
export const traitNeeds: readonly NeedsTrait[] = [
  (db, item, trait) => screenItem(db, item).traits.includes(trait),
  (db, item, trait) => {
    const { traits, doubtful } = traitsUsedBy(db, item);
    return traits.includes(trait) || doubtful.some((name) => associatedItem(db, trait, name, false));
  },
];

interface TraitsUsed {
  readonly traits: readonly DefId[];
  /** The names of the members that are not known for certain, any of which may be a trait's. */
  readonly doubtful: readonly string[];
}

const traitsUsedBy = defineQuery<Host, DefId, TraitsUsed>({
  name: "traitsUsedBy",
  result: "data",
  compute(db, item) {
    const { units, mismatches } = inferItem(db, item);
    const traits = new Set<DefId>();
    const [settled, doubtful] = [new Set<string>(), new Set<string>()];
    for (const { unit, members, failures } of units.values()) {
      for (const [token, member] of members) {
        if (member.kind === "field") continue;
        if (member.kind === "item" && member.needsImport && member.trait) traits.add(member.trait);
        const isSure = mismatches.length === 0 && (member.kind === "variant" || !hasUnknown(member.selfType));
        (isSure ? settled : doubtful).add(unit.tree.tokens.text(token));
      }
      for (const token of failures.keys()) doubtful.add(unit.tree.tokens.text(token));
    }
    for (const names of resolveItem(db, item).associated.values())
      for (const name of names) if (!settled.has(name)) doubtful.add(name);
    return { traits: [...traits].sort(), doubtful: [...doubtful].sort() };
  },
});
