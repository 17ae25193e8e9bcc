// Every place that names the symbol at the cursor: in the workspace, or in one file for highlights.
import { plainName } from "../expand/hygiene.ts";
import type { FileRange } from "../model/diagnostic.ts";
import { unitsOfFile } from "../resolve/file-units.ts";
import type { Db } from "../resolve/inputs.ts";
import { definitionOf } from "../resolve/items/units.ts";
import { Kind } from "../syntax/node-kind.ts";
import { ownCrates } from "./search/crates.ts";
import { Identities, identityAt } from "./search/identity.ts";
import { type Mention, mentionsAmong } from "./search/mentions.ts";
import { crateRegions, distinctRegions, homeOf, itemRegions, type Region, regionsOf } from "./search/regions.ts";
import { sightingsOf } from "./search/sightings.ts";
import { type Subject, subjectAt } from "./search/subject.ts";
import { declarationOf } from "./symbols/declaration.ts";
import type { Occurrence } from "./symbols/occurrences.ts";

export interface Reference {
  readonly range: FileRange;
  /** `write` is an assignment to a variable or a field. */
  readonly access: "declaration" | "read" | "write";
}

/** By file and offset. Uses under a name that `as` gave are among them. */
export function references(db: Db, path: string, offset: number): Reference[] {
  const subject = subjectAt(db, path, offset, "workspace");
  if (subject === undefined) return [];
  const { symbol } = subject;
  const own = homeOf(symbol) ? regionsOf(db, symbol, false) : crateRegions(db, ownCrates(db), false);
  // A library's other files are not searched, but the one that the user is reading is.
  const regions = distinctRegions(
    own.some((region) => region.path === path) ? own : [...own, ...fileRegions(db, path)],
  );
  const declaration = homeOf(symbol) && declarationOf(db, symbol)?.name;
  return distinct([
    ...(declaration ? [{ range: declaration, access: "declaration" } as const] : []),
    ...mentionsOf(db, subject, regions).flatMap((mention) => referenceOf(mention, subject)),
  ]);
}

/**
 * A trait's member is named by all that names its implementations. One of those is named by the uses that are known
 * to mean it, and by those that may mean any.
 */
function mentionsOf(db: Db, start: Pick<Subject, "name" | "symbol">, regions: readonly Region[]): Mention[] {
  const identities = new Identities(db);
  const wanted = new Map([[identities.of(start.symbol), start]]);
  const found: Mention[][] = [];
  for (const [own, { name, symbol }] of wanted) {
    const family = identities.family(symbol);
    const mentions = mentionsAmong(db, name, sightingsOf(db, name, regions)).filter((mention) => {
      const identity = own === family ? identities.family(mention.symbol) : identities.of(mention.symbol);
      return identity === own || (identity === family && !mention.declares);
    });
    found.push(mentions);
    for (const { import: id } of mentions) {
      const alias = id && plainName(definitionOf(db, id).name);
      if (id === undefined || alias === undefined || alias === name || alias === "_") continue;
      wanted.set(identities.of({ kind: "rename", id }), { name: alias, symbol: { kind: "rename", id } });
    }
  }
  return found.flat();
}

/** The references in the file itself that are spelled as the one at the cursor. */
export function highlights(db: Db, path: string, offset: number): Reference[] {
  const subject = subjectAt(db, path, offset, "file");
  if (subject === undefined) return [];
  const { name, symbol } = subject;
  const items = symbol.kind === "local" ? itemRegions(db, symbol.unit, subject.range, false) : [];
  const regions = items.length > 0 ? items : fileRegions(db, path);
  const identities = new Identities(db);
  const family = identities.family(symbol);
  const mentions = mentionsAmong(db, name, sightingsOf(db, name, regions));
  const found = mentions.filter(
    (mention) => mention.range.file === path && identities.family(mention.symbol) === family,
  );
  return distinct(found.flatMap((mention) => referenceOf(mention, subject)));
}

const fileRegions = (db: Db, path: string): Region[] => unitsOfFile(db, path).map((unit) => ({ unit, path }));

function referenceOf({ range, declares, isMadeUp, occurrence, symbol }: Mention, subject: Subject): Reference[] {
  if (isMadeUp) return [];
  if (declares && symbol.kind === subject.symbol.kind) return [{ range, access: "declaration" }];
  return [{ range, access: isAssigned(occurrence) ? "write" : "read" }];
}

function isAssigned({ unit: { tree }, node }: Occurrence): boolean {
  const isPart = (kind: Kind) => kind === Kind.Name || kind === Kind.Segment || kind === Kind.Path;
  const isWrapper = (kind: Kind) => kind === Kind.Group || kind === Kind.Tuple || kind === Kind.Array;
  if (tree.kind(node) === Kind.Segment && tree.next(node)) return false;
  let place = tree.enclosing(node, (kind) => !isPart(kind));
  while (isWrapper(tree.kind(tree.parent(place)))) place = tree.parent(place);
  return tree.kind(tree.parent(place)) === Kind.Assignment && tree.first(tree.parent(place)) === place;
}

/** A macro may use one token many times. It is a declaration if it is one anywhere. */
function distinct(found: readonly Reference[]): Reference[] {
  const byPlace = new Map<string, Reference>();
  for (const reference of found) {
    const key = identityAt(reference.range);
    if ((byPlace.get(key)?.access ?? "read") === "read") byPlace.set(key, reference);
  }
  return [...byPlace.values()].sort(
    ({ range: one }, { range: other }) => one.file.localeCompare(other.file) || one.start - other.start,
  );
}
