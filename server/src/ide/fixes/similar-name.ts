// Replaces a misspelt name with the closest one that could stand in its place.
import type { FileRange, Fix } from "../../model/diagnostic.ts";
import type { Host } from "../../model/host.ts";
import type { Database } from "../../query/database.ts";
import { similarName } from "../../resolve/names/listing.ts";
import { escapeName } from "../../syntax/token-kind.ts";
import { completionsAt } from "../completion/completions.ts";
import { fileSyntax } from "../file-syntax.ts";

export const changeTo = (range: FileRange, text: string): Fix => ({
  title: `Change to \`${text}\``,
  edits: [{ ...range, text }],
});

/** `range` is the name, in the file that is asked about. What may stand there is what completion offers. */
export function similarNameFixes(db: Database<Host>, range: FileRange): Fix[] {
  const { text, tokens } = fileSyntax(db, range.file).lexed;
  const { edition } = tokens.context(0);
  const written = text.slice(range.start, range.end);
  const { word, items } = completionsAt(db, range.file, range.start + Number(written.startsWith("'")));
  if (word.start !== range.start || word.end !== range.end) return [];
  const names = items.filter((item) => !item.import && item.kind !== "keyword").map(({ label }) => label);
  const similar = similarName(written, names);
  // Every one-letter name is one edit from every other.
  return similar === undefined || written.length < 2 ? [] : [changeTo(range, escapeName(similar, edition))];
}
