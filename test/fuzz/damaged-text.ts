// Texts that are nearly right: the project's own sample files, with a few words removed, added or moved.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";

/** Longer samples are cut into pieces, which keeps an input quick and its mutations close together. */
const PIECE_LINES = 60;

/** Characters that lexers get wrong, beside the samples' own words. */
const ODD_WORDS = [
  "\0",
  "\r",
  "\ufeff",
  "\ud800",
  "\u{1f980}",
  "é",
  "\u202e",
  "\\",
  '"',
  "'",
  "r#",
  'r#"',
  "/*",
  "*/",
  "$",
];

/** The files with this ending under `folder`, in pieces. */
export function samples(folder: string, ending: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === "target" ? [] : samples(path, ending);
    if (!entry.name.endsWith(ending)) return [];
    return readFileSync(path, "utf8").match(new RegExp(`(?:.*\\n){1,${PIECE_LINES}}`, "g")) ?? [];
  });
}

export function damagedText(texts: readonly string[]): fc.Arbitrary<string> {
  const split = texts.map((text) => text.match(/\w+|\s+|./gu) ?? []);
  const words = [...new Set(split.flat())];
  const marks = words.filter((word) => !/\w/.test(word));
  const word = fc.oneof(oneOf(words), oneOf(marks), oneOf(split.flat()), oneOf(ODD_WORDS));
  const place = fc.noBias(fc.nat());
  const edit = fc.record({
    place,
    removed: fc.constantFrom(0, 0, 0, 1, 1, 1, 2, 5, 1000),
    inserted: fc.oneof(fc.array(word, { maxLength: 3 }), fc.record({ from: place, count: fc.nat(20) })),
  });
  return fc.tuple(oneOf(split), fc.array(edit, { minLength: 1, maxLength: 6 })).map(([original, edits]) => {
    const result = [...original];
    for (const { place, removed, inserted } of edits) {
      const copy = (from: number, count: number) => original.slice(from, from + count);
      const added = Array.isArray(inserted) ? inserted : copy(inserted.from % original.length, inserted.count);
      result.splice(place % (result.length + 1), removed, ...added);
    }
    return result.join("");
  });
}

function oneOf<T>(choices: readonly T[]): fc.Arbitrary<T> {
  return fc.noBias(fc.nat(choices.length - 1)).map((index) => choices[index]);
}
