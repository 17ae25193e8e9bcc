// Puts an item into the module of the crate where it was looked for, which mends every file that looks there.
import type { Fix } from "../../model/diagnostic.ts";
import { type DefId, isRoot, isWithin, sameCrate } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { moduleAround, namesFromRoot } from "../../resolve/items/ancestry.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import { isItemDefinition } from "../../resolve/items/definition.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { globSource } from "../../resolve/names/imports.ts";
import { isAtLeast, visibilityOf } from "../../resolve/names/visibility.ts";
import { importables } from "../imports/importables.ts";
import { Importer, type PlannedImport } from "../imports/importer.ts";
import type { Precedents } from "../imports/precedents.ts";
import type { Ranked } from "../imports/ranking.ts";
import { candidatesFor, offerLimit } from "./candidates.ts";
import type { FaultyPath } from "./faulty-path.ts";

/** For the segment `index`, which its module lacks: that item, or all of the inner module that has it. */
export function reexportsForPath(db: Db, precedents: Precedents, use: FaultyPath, index: number): Fix[] {
  const { searched } = use.walk;
  if (searched === undefined || searched === "extern-prelude" || !isOwnModule(db, searched, use.scope)) return [];
  const importer = new Importer(db, searched);
  const needed = use.import ? visibilityOf(db, use.import) : use.scope;
  const candidates = candidatesFor(db, precedents, { ...use, scope: searched }, index)
    .filter(({ member }) => isAtLeast(member.visibility, needed))
    .slice(0, offerLimit);
  const plans = candidates.map((candidate) => ({
    ...importer.plan(candidate),
    visibility: visibilityFor(db, candidate, needed),
  }));
  const isInner = candidates[0]?.parent !== undefined && isWithin(candidates[0].parent, searched);
  const glob = isInner ? [{ ...plans[0], path: [...plans[0].path.slice(0, -1), "*"] }] : [];
  return [...plans, ...glob].flatMap((planned) => reexport(db, importer, planned));
}

/** For a missing name: into each module around the use, and each prelude of the crate, that a glob reads there. */
export function reexportsIntoGlobs(db: Db, { scope }: FaultyPath, candidate: Ranked): Fix[] {
  const sources = contentsOf(db, moduleAround(db, scope)).globs.flatMap((glob) => globSource(db, glob) ?? []);
  return sources.flatMap(({ kind, id }) => {
    if (kind !== "module" || !isOwnModule(db, id, scope)) return [];
    const isAround = isWithin(scope, id);
    if (!isAround && contentsOf(db, id).definitions.some(isItemDefinition)) return [];
    const { member, path, alias } = candidate;
    if (!importables(db, id, member.name).some((other) => other.path.join() === path.join())) return [];
    const importer = new Importer(db, id);
    const visibility = isAround ? undefined : visibilityFor(db, candidate, scope);
    return reexport(db, importer, { ...importer.plan(candidate, alias), visibility });
  });
}

const isOwnModule = (db: Db, id: DefId, scope: DefId): boolean =>
  sameCrate(id, scope) && id !== scope && definitionOf(db, id).kind === "module";

/** As wide as the item is, but a library's item stays inside the crate unless it is needed outside. */
function visibilityFor(db: Db, { member: { visibility }, library }: Ranked, needed: DefId | undefined): string {
  if (visibility === undefined) return library && needed !== undefined ? "pub(crate)" : "pub";
  return isRoot(visibility) ? "pub(crate)" : `pub(in crate::${namesFromRoot(db, visibility).join("::")})`;
}

function reexport(db: Db, importer: Importer, planned: PlannedImport): Fix[] {
  const { scope, visibility } = planned;
  const edits = importer.edits([planned]);
  const place = isRoot(scope) ? "the crate root" : `\`${namesFromRoot(db, scope).join("::")}\``;
  const path = `\`${importer.spell(planned)}\``;
  return edits ? [{ title: visibility ? `Re-export ${path} from ${place}` : `Import ${path} in ${place}`, edits }] : [];
}
