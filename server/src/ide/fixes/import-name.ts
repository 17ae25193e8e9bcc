// Imports a missing name, or all that are missing in a module.
import { plainName } from "../../expand/hygiene.ts";
import type { Fix } from "../../model/diagnostic.ts";
import type { Host } from "../../model/host.ts";
import type { Database } from "../../query/database.ts";
import { type DefId, isRoot, sameCrate } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { moduleAround, parentModule } from "../../resolve/items/ancestry.ts";
import { definitionOf, groupBy } from "../../resolve/items/units.ts";
import { membersSeenFrom } from "../../resolve/names/module-members.ts";
import { isKeyword } from "../../resolve/names/paths.ts";
import { importables } from "../imports/importables.ts";
import { Importer, type PlannedImport } from "../imports/importer.ts";
import type { Precedents } from "../imports/precedents.ts";
import { type Ranked, rankImports } from "../imports/ranking.ts";
import { candidatesFor, offerLimit } from "./candidates.ts";
import type { FaultyPath } from "./faulty-path.ts";
import { fitOf } from "./fit.ts";
import { importAllFix, importFix } from "./import-fix.ts";
import { withMissingTraits } from "./import-trait.ts";
import { reexportsIntoGlobs } from "./reexport.ts";
import { sharedCondition } from "./shared-condition.ts";
import { troubleIn, withImports } from "./trial.ts";

const firstName = ({ path }: FaultyPath): string => plainName(path.segments[0] ?? "");

/** Whether an import of the first segment could mend the path. */
export function lacksImport(use: FaultyPath): boolean {
  const { path, walk } = use;
  const isPlain = path.segments.length > 0 && !path.global && !isKeyword(path.segments[0]);
  // A name that the scope has for itself cannot be imported again.
  const first = walk.steps.at(0);
  const isTaken = first && !first.fromGlob && (first.via !== undefined || sameCrate(first.id, use.scope));
  return isPlain && !use.import && !isTaken && firstName(use) !== "Self" && walk.hidden.length === 0;
}

/** `others` are all the faulty paths of the file. */
export function importFixes(
  db: Database<Host>,
  precedents: Precedents,
  use: FaultyPath,
  others: readonly FaultyPath[],
): Fix[] {
  if (!lacksImport(use)) return [];
  const module = moduleAround(db, use.scope);
  const inModule = others.filter((other) => lacksImport(other) && moduleAround(db, other.scope) === module);
  const byName = groupBy([use, ...inModule], firstName);
  const importer = new Importer(db, use.scope);
  const plan = (candidate: Ranked, place: FaultyPath): PlannedImport => {
    const planned = new Importer(db, place.scope).plan(candidate, candidate.alias);
    return { ...planned, attribute: sharedCondition(db, planned.scope, place.segments[0], firstName(place)) };
  };
  const missing = [...byName.values()].map(([place, ...witnesses]) => ({
    place,
    candidates: candidatesFor(db, precedents, place, 0, witnesses).slice(0, offerLimit),
  }));
  const importable = missing.filter((name) => name.candidates.length > 0);
  const rest = importable.filter(({ place }) => place !== use).map((name) => plan(name.candidates[0], name.place));
  const trouble = (candidate: Ranked) =>
    withImports(db, importer, [plan(candidate, use), ...rest], () => troubleIn(db, module, firstName(use)));
  const candidates = byTrial(missing[0].candidates, trouble);
  const offered = candidates.map((candidate) => plan(candidate, use));
  const all = offered.length > 0 ? withMissingTraits(db, importer, module, [offered[0], ...rest]) : [];
  const holders = all.length > 1 ? candidates.flatMap(({ parent }) => parent ?? []) : [];
  const globs = globImports(db, precedents, importer, [use, ...importable.map(({ place }) => place)], holders);
  return [
    ...offered.flatMap((planned, rank) => importFix(importer, planned, rank === 0)),
    ...importAllFix(importer, all, "names"),
    ...globs.flatMap((glob) => importFix(importer, glob)),
    ...candidates.slice(0, 1).flatMap((candidate) => reexportsIntoGlobs(db, use, candidate)),
  ];
}

/** How many items are tried out. */
const trialLimit = 5;

/** Of the items that suit the syntax best, the first with which the module has the least trouble goes to the top. */
function byTrial(candidates: readonly Ranked[], trouble: (candidate: Ranked) => number | undefined): readonly Ranked[] {
  const rivals = candidates.filter(({ misfit }) => misfit === candidates[0].misfit).slice(0, trialLimit);
  let [best, least] = [rivals[0], Number.POSITIVE_INFINITY];
  for (const rival of rivals.length > 1 ? rivals : []) {
    const found = least > 0 ? trouble(rival) : undefined;
    if (found !== undefined && found < least) [best, least] = [rival, found];
  }
  return candidates.toSorted((one, other) => Number(other === best) - Number(one === best));
}

/** The globs that bring in every missing name: of a likely holder, or one that the crate uses elsewhere. */
function globImports(
  db: Db,
  precedents: Precedents,
  importer: Importer,
  uses: readonly FaultyPath[],
  holders: readonly DefId[],
): PlannedImport[] {
  const { scope } = uses[0];
  const module = moduleAround(db, scope);
  const parent = parentModule(db, module);
  const definition = definitionOf(db, module);
  const isInline = definition.kind === "module" && definition.inline;
  const sources = new Set([...precedents.globSources(), ...holders]);
  if (parent && (isInline || holders.length > 0)) sources.add(parent);
  sources.delete(module);
  return [...sources].flatMap((source): PlannedImport[] => {
    const members = groupBy(membersSeenFrom(db, module, source), ({ name }) => name);
    const serves = (use: FaultyPath) =>
      members
        .get(firstName(use))
        ?.some(
          (member) =>
            (sameCrate(source, module) || !(member.unstable ?? member.hidden)) && fitOf(db, use, 0, member) !== "wrong",
        );
    if (!uses.every(serves)) return [];
    if (source === parent) return [{ scope: module, path: ["super", "*"] }];
    if (isRoot(source) && sameCrate(source, module)) return [{ scope: module, path: ["crate", "*"] }];
    const paths = importables(db, scope, definitionOf(db, source).name).filter(({ member }) => member.id === source);
    return rankImports(paths, precedents).map((holder) => {
      const planned = importer.plan(holder);
      return { ...planned, path: [...planned.path, "*"] };
    });
  });
}
