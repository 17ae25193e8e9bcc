// Puts importable items in order, and chooses one of the paths to each.
import { groupBy } from "../../resolve/items/units.ts";
import type { Importable } from "./importables.ts";
import type { Precedents } from "./precedents.ts";

export interface Ranked extends Importable {
  /** How badly it suits the places where the name is used. */
  readonly misfit?: number;
  /** The name to import it as, if that is not its own. */
  readonly alias?: string;
}

/** One path for each item, the likeliest item first. */
export function rankImports(candidates: readonly Ranked[], precedents: Precedents): Ranked[] {
  const namesakes = groupBy(candidates, ({ member, alias }) => `${member.id} ${member.name} ${alias}`);
  const chosen = [...namesakes.values()].map((paths) =>
    paths.length === 1 ? paths[0] : sortByCosts(paths, (path) => pathCosts(path, precedents))[0],
  );
  return sortByCosts(chosen, (candidate) => itemCosts(candidate, precedents));
}

const drawbacks = ({ library, deprecated }: Importable): number =>
  Number(deprecated) + Number(library?.testOnly === true) + Number(library?.undeclared === true);

function pathCosts(candidate: Ranked, precedents: Precedents): number[] {
  const { misfit = 0, path, library } = candidate;
  return [
    misfit,
    drawbacks(candidate),
    path.length,
    -precedents.ofPath(candidate),
    library ? -precedents.ofRoot(candidate) : 0,
    library?.name === "std" ? 0 : 1,
  ];
}

const standardLibraries = ["std", "core", "alloc"];

function itemCosts(candidate: Ranked, precedents: Precedents): number[] {
  const { misfit = 0, path, library, member, alias } = candidate;
  return [
    misfit,
    -precedents.ofItem(candidate, alias),
    drawbacks(candidate),
    alias === undefined ? 0 : 1,
    // Variants are mostly written with their enum.
    member.kind.endsWith("variant") ? 1 : 0,
    path.length,
    library === undefined ? 0 : standardLibraries.includes(library.name) ? 1 : 2,
    -precedents.ofRoot(candidate),
  ];
}

/** The first cost that differs decides. */
function sortByCosts<T>(values: readonly T[], costsOf: (value: T) => readonly number[]): T[] {
  const costed = values.map((value) => ({ value, costs: costsOf(value) }));
  costed.sort((one, other) => {
    const at = one.costs.findIndex((cost, index) => cost !== other.costs[index]);
    return at < 0 ? 0 : one.costs[at] - other.costs[at];
  });
  return costed.map(({ value }) => value);
}
