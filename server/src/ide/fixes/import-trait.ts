// Imports the trait that has a missing method, function or constant.
import type { Fix } from "../../model/diagnostic.ts";
import { fileReport } from "../../resolve/check/report.ts";
import type { Db } from "../../resolve/inputs.ts";
import { fileModuleOf, moduleAround } from "../../resolve/items/ancestry.ts";
import { traitsSupplying } from "../../types/lookup/receivers.ts";
import { associatedItem } from "../../types/signatures/members.ts";
import { importableTraits } from "../imports/importables.ts";
import { Importer, type PlannedImport } from "../imports/importer.ts";
import { Precedents } from "../imports/precedents.ts";
import { rankImports } from "../imports/ranking.ts";
import { offerLimit } from "./candidates.ts";
import { type MemberFailure, memberFailuresIn } from "./member-failures.ts";

export function traitFixes(db: Db, failure: MemberFailure): Fix[] {
  if (failure.syntax === "field") return [];
  const { scope } = failure;
  const importer = new Importer(db, scope);
  const precedents = new Precedents(db, scope);
  const fix = (title: string, imports: readonly PlannedImport[], preferred = false): Fix[] => {
    const edits = importer.edits(imports);
    return edits ? [{ title, edits, preferred }] : [];
  };
  const offered = importsFor(db, precedents, failure).slice(0, offerLimit);
  if (offered.length === 0) return [];
  const others = failuresBeside(db, failure).flatMap((other) => importsFor(db, precedents, other).slice(0, 1));
  const all = [...new Map([offered[0], ...others].map((planned) => [planned.path.join(), planned])).values()];
  // Two traits of one name can both be imported only without it.
  const apart = all.map((planned, index) =>
    all.findIndex(({ path }) => path.at(-1) === planned.path.at(-1)) < index ? { ...planned, alias: "_" } : planned,
  );
  return [
    ...offered.flatMap((planned, rank) => fix(`Import \`${importer.spell(planned)}\``, [planned], rank === 0)),
    ...(apart.length > 1 ? fix(`Import all ${apart.length} missing traits`, apart) : []),
  ];
}

function importsFor(db: Db, precedents: Precedents, failure: MemberFailure): PlannedImport[] {
  const { item, scope, receiver, name, syntax } = failure;
  if (syntax === "field") return [];
  const paths = importableTraits(db, scope).filter(({ member }) => associatedItem(db, member.id, name, false));
  const traits = [...new Set(paths.map(({ member }) => member.id))];
  const supplying = traitsSupplying(db, { item, scope }, receiver, name, syntax, traits);
  const importer = new Importer(db, scope);
  const ranked = rankImports(
    paths.filter(({ member }) => supplying.includes(member.id)),
    precedents,
  );
  return ranked.map((trait) => importer.planTrait(trait));
}

/** One failure for each other name in the same module and file. */
function failuresBeside(db: Db, { scope, name }: MemberFailure): MemberFailure[] {
  const module = moduleAround(db, scope);
  const uses = fileReport(db, fileModuleOf(db, scope)).associated.filter(
    (use) => moduleAround(db, use.scope) === module,
  );
  const failures = [...new Set(uses.map(({ item }) => item))].flatMap((item) => memberFailuresIn(db, item));
  const byName = new Map(failures.map((failure) => [failure.name, failure]));
  byName.delete(name);
  return [...byName.values()];
}
