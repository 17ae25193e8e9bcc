// Finds the bodies that a name stands for. rustc prints a method under its impl's position and shortens other paths, so
// most names are matched against the source.
import type { OutlineEntry } from "../../mir/outline.ts";
import { splitOutside } from "../../mir/parse/brackets.ts";
import type { BodyFinder } from "./body-finder.ts";
import { endsWith, entriesNamed, isAnonymous, lastSegment, segmentsOf } from "./body-names.ts";
import type { SourceFile } from "./source-file.ts";
import type { Path } from "./source-items.ts";

interface WantedName {
  /** An item must have all of them: `<Type as Trait>::method` gives two. */
  readonly paths: readonly Path[];
  /** What follows the item's name, such as `{closure#0}`. */
  readonly nested: Path;
}

/** The bodies of `own` come first. `finderOf` serves the crate's other files, by their names in spans. */
export function bodiesNamed(
  name: string,
  own: BodyFinder,
  finderOf: (file: string) => BodyFinder | undefined,
): OutlineEntry[] {
  const wanted = parseName(name);
  const declared = declaredIn(own, wanted);
  if (declared) return declared;

  const { entries } = own.mir;
  const segments = segmentsOf(name);
  const isWritten = (entry: OutlineEntry) => entry.anchor && finderOf(entry.anchor.file)?.itemAround(entry);
  // Where rustc left out the start of a written item's path, only the source can confirm it.
  const printed = entriesNamed(entries, name).filter(
    (entry) => endsWith(segmentsOf(entry.name), segments) || !isWritten(entry),
  );
  const inFile = new Set(own.inFile());
  const local = printed.filter((entry) => inFile.has(entry));
  if (printed.length > 0) return local.length > 0 ? local : printed;

  const namesakes = entries.filter((entry) => lastSegment(entry) === wanted.paths[0].at(-1));
  const files = new Set(namesakes.flatMap(({ anchor }) => anchor?.file ?? []));
  return [...files].flatMap((file) => {
    const finder = finderOf(file);
    return (finder && declaredIn(finder, wanted)) ?? [];
  });
}

/** Generic arguments are left out. */
function parseName(name: string): WantedName {
  const segments = segmentsOf(name);
  const end = segments.findLastIndex((segment) => !isAnonymous({ name: segment })) + 1;
  const [first = "", ...rest] = segments.slice(0, end);
  const starts = /^<.*>$/.test(first) ? splitOutside(first.slice(1, -1), " as ").map(segmentsOf) : [];
  const withoutArguments = (path: Path) => path.map((each) => each.replace(/<.*/, "")).filter((each) => each !== "");
  const paths = (starts.length > 0 ? starts : [[first]]).map((start) => withoutArguments([...start, ...rest]));
  return { paths, nested: segments.slice(end) };
}

/** Undefined if the file declares nothing of that name; empty if it does, but this build leaves it out. */
function declaredIn(finder: BodyFinder, { paths: wanted, nested }: WantedName): OutlineEntry[] | undefined {
  const { source, mir } = finder;
  const isWanted = (paths: readonly Path[]) =>
    wanted.every((each) => paths.some((path) => standsFor(each, path, source)));
  const matching = source.items.filter(({ paths }) => isWanted(paths));
  if (matching.length === 0) {
    const namesakes = nested.length > 0 ? [] : mir.entries.filter((entry) => lastSegment(entry) === wanted[0].at(-1));
    const derived = namesakes.filter((entry) => isWanted(finder.derivedPaths(entry)));
    return derived.length > 0 ? derived : undefined;
  }
  const whole = matching.filter(({ paths }) => paths.some((path) => path.length <= wanted[0].length));
  return (whole.length > 0 ? whole : matching).flatMap((item) => {
    if (nested.length === 0) return finder.ownedBy(item);
    const ending = [item.name, ...nested];
    return mir.entries.filter((entry) => endsWith(segmentsOf(entry.name), ending) && finder.itemAround(entry) === item);
  });
}

/** `path` starts inside the file, and `wanted` may go on through the file's module. */
function standsFor(wanted: Path, path: Path, { moduleName, crateName }: SourceFile): boolean {
  if (wanted.length === 0) return false;
  return endsWith(path, wanted) || endsWith(wanted, [moduleName ?? crateName ?? "", ...path]);
}
