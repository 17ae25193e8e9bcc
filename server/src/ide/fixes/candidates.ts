// The items that a missing name may have meant, the likeliest first.
import { plainName } from "../../expand/hygiene.ts";
import { isWithin } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { groupBy } from "../../resolve/items/units.ts";
import { type Importable, importables } from "../imports/importables.ts";
import type { Precedents } from "../imports/precedents.ts";
import { type Ranked, rankImports } from "../imports/ranking.ts";
import type { FaultyPath } from "./faulty-path.ts";
import { type Fit, fitOf } from "./fit.ts";

const costs: Readonly<Record<Fit, number>> = { good: 0, unlikely: 1, wrong: 2 };

/** How many other uses of the name are looked at. */
const witnessLimit = 40;

/** How many items are offered for one name. */
export const offerLimit = 12;

/** For the segment `index` of a path. `witnesses` are paths that start with the same missing name. */
export function candidatesFor(
  db: Db,
  precedents: Precedents,
  use: FaultyPath,
  index: number,
  witnesses: readonly FaultyPath[] = [],
): Ranked[] {
  const name = plainName(use.path.segments[index]);
  const found = [
    ...importables(db, use.scope, name).map((importable) => ({ ...importable, alias: undefined })),
    ...(index === 0 && !use.import ? renamed(db, precedents, use, name) : []).map((item) => ({ ...item, alias: name })),
  ];
  const worst = use.mustSuit ? costs.good : costs.unlikely;
  // An import brings in what its path names in every namespace, as a trait and its derive.
  const suited = [...groupBy(found, ({ path }) => path.join("::")).values()].flatMap((namesakes): Ranked[] => {
    const costAt = (place: FaultyPath, at: number) =>
      Math.min(...namesakes.map(({ member }) => costs[fitOf(db, place, at, member)]));
    const serving = namesakes.find(({ member }) => costs[fitOf(db, use, index, member)] <= worst);
    if (serving === undefined || isItself(use, index, serving)) return [];
    const others = witnesses.slice(0, witnessLimit).reduce((sum, witness) => sum + costAt(witness, 0), 0);
    return [{ ...serving, misfit: costAt(use, index) + others + Number(isFar(use, serving)) / 2 }];
  });
  return rankImports(suited, precedents);
}

/** An item that a path looked for in a module is likeliest to be somewhere inside that module. */
const isFar = ({ walk: { searched, steps } }: FaultyPath, { member }: Importable): boolean =>
  searched !== undefined && steps.length > 0 && !isWithin(member.id, searched);

const isItself = ({ walk }: FaultyPath, index: number, { member }: Importable): boolean =>
  walk.hidden.length === 0 && walk.steps[index]?.id === member.id;

/** The items that the crate imports under this name elsewhere, and those that it spells: `fmt::Result` for `FmtResult`. */
function renamed(db: Db, precedents: Precedents, { scope }: FaultyPath, name: string): Importable[] {
  const known = precedents
    .renamedTo(name)
    .flatMap((original) => importables(db, scope, original))
    .filter((importable) => precedents.ofItem(importable, name) > 0);
  const spelled = [...name.matchAll(/(?<=\p{Ll})\p{Lu}/gu)].flatMap(({ index }) => {
    const qualifier = name.slice(0, index).toLowerCase();
    return importables(db, scope, name.slice(index)).filter(
      ({ path, member }) =>
        !member.kind.endsWith("variant") &&
        path.slice(0, -1).some((segment) => segment.replaceAll("_", "") === qualifier),
    );
  });
  return [...known, ...spelled];
}
