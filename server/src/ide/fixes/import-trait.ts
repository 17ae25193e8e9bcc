// Imports the trait that has a missing method, function or constant.
import type { Fix } from "../../model/diagnostic.ts";
import type { Host } from "../../model/host.ts";
import type { Database } from "../../query/database.ts";
import type { DefId } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { moduleAround } from "../../resolve/items/ancestry.ts";
import { traitsSupplying } from "../../types/lookup/receivers.ts";
import { associatedItem } from "../../types/signatures/members.ts";
import { importableTraits } from "../imports/importables.ts";
import { Importer, type PlannedImport } from "../imports/importer.ts";
import { Precedents } from "../imports/precedents.ts";
import { rankImports } from "../imports/ranking.ts";
import { offerLimit } from "./candidates.ts";
import { importAllFix, importFix } from "./import-fix.ts";
import { type MemberFailure, memberFailuresIn } from "./member-failures.ts";
import { itemsUsingMembers, withImports } from "./trial.ts";

export function traitFixes(db: Database<Host>, failure: MemberFailure): Fix[] {
  const importer = new Importer(db, failure.scope);
  const offered = importsFor(db, failure).slice(0, offerLimit);
  if (offered.length === 0) return [];
  const all = withMissingTraits(db, importer, moduleAround(db, failure.scope), offered.slice(0, 1));
  return [
    ...offered.flatMap((planned, rank) => importFix(importer, planned, rank === 0)),
    ...importAllFix(importer, all, "traits"),
  ];
}

/** One import may be what gives the next receiver its type. */
const roundLimit = 4;

/** The imports, and the likeliest trait for each member that the module still lacks with them. */
export function withMissingTraits(
  db: Database<Host>,
  importer: Importer,
  module: DefId,
  imports: readonly PlannedImport[],
): PlannedImport[] {
  const all = [...imports];
  const lacking = () => {
    const failures = itemsUsingMembers(db, module).flatMap((item) => memberFailuresIn(db, item));
    const byName = new Map(failures.map((failure) => [failure.name, failure]));
    return [...byName.values()].flatMap((failure) => importsFor(db, failure).slice(0, 1));
  };
  for (let round = 0, count = 0; round < roundLimit && count < all.length; round++) {
    count = all.length;
    for (const trait of withImports(db, importer, all, lacking) ?? []) {
      if (trait.scope !== module || all.some(({ path }) => path.join() === trait.path.join())) continue;
      // Two traits of one name can both be imported only without it.
      all.push(all.some(({ path }) => path.at(-1) === trait.path.at(-1)) ? { ...trait, alias: "_" } : trait);
    }
  }
  return all;
}

function importsFor(db: Db, failure: MemberFailure): PlannedImport[] {
  const { item, scope, receiver, name, syntax } = failure;
  if (syntax === "field" || syntax === "variant") return [];
  const paths = importableTraits(db, scope).filter(({ member }) => associatedItem(db, member.id, name, false));
  const traits = [...new Set(paths.map(({ member }) => member.id))];
  const supplying = traitsSupplying(db, { item, scope }, receiver, name, syntax, traits);
  const importer = new Importer(db, scope);
  const ranked = rankImports(
    paths.filter(({ member }) => supplying.includes(member.id)),
    new Precedents(db, scope),
  );
  return ranked.map((trait) => importer.planTrait(trait));
}
