// Completion: what could be written at an offset, the likeliest first.
import type { FileRange } from "../../model/diagnostic.ts";
import type { Host } from "../../model/host.ts";
import type { Database } from "../../query/database.ts";
import type { Db } from "../../resolve/inputs.ts";
import { fileText } from "../file-syntax.ts";
import type { Occurrence } from "../symbols/occurrences.ts";
import { AutoImports } from "./auto-import.ts";
import { suggestionsAt } from "./contexts.ts";
import { cursorAt } from "./cursor.ts";
import { expectedType, expectsFunction } from "./expected-type.ts";
import { atCursor } from "./half-typed.ts";
import { placeOfOccurrence } from "./place.ts";
import { ranked } from "./ranking.ts";
import { type Completion, spell } from "./spelling.ts";

export interface CompletionList {
  /** The whole word at the cursor. */
  readonly word: FileRange;
  readonly items: readonly Completion[];
}

/** A macro may use one token in many places. The first few tell enough. */
const occurrenceLimit = 4;

/** How many items come with their signature. The editor asks for the others' when it shows them. */
const signatureLimit = 200;

export function completionsAt(db: Database<Host>, path: string, offset: number): CompletionList {
  const text = fileText(db, path);
  const cursor = cursorAt(text, offset);
  if (cursor === undefined) return { word: { file: path, start: offset, end: offset }, items: [] };
  const { start, end, draft, prefix } = cursor;
  const growth = draft.length - text.length;
  const items = atCursor(db, path, { draft, offset: start }, (occurrences) => {
    const lists = occurrences.slice(0, occurrenceLimit).map((occurrence) => itemsAt(db, path, occurrence, prefix));
    const labels = new Set<string>();
    return lists.flatMap((list) => {
      const fresh = list.filter(({ label }) => !labels.has(label));
      for (const { label } of fresh) labels.add(label);
      return fresh;
    });
  });
  return { word: { file: path, start, end }, items: items.flatMap((item) => outsideDraft(item, start, end, growth)) };
}

function itemsAt(db: Db, file: string, occurrence: Occurrence, prefix: string): Completion[] {
  const place = placeOfOccurrence(db, occurrence);
  const imports = new AutoImports(db, place.scope, prefix);
  const expected = expectedType(place);
  const speller = { place, file, importer: imports.importer, namesFunction: expectsFunction(place, expected) };
  return ranked(db, suggestionsAt(place, imports, expected), prefix, expected).flatMap(
    (suggestion, rank) => spell(speller, suggestion, rank < signatureLimit) ?? [],
  );
}

/** An import's edits were made in the draft, which is longer after the word. They may not reach into the word. */
function outsideDraft(item: Completion, start: number, end: number, growth: number): Completion[] {
  if (item.import === undefined) return [item];
  const edits = item.import.edits.map((edit) =>
    edit.start > start ? { ...edit, start: edit.start - growth, end: edit.end - growth } : edit,
  );
  return edits.some((edit) => edit.end > start && edit.start < end)
    ? []
    : [{ ...item, import: { ...item.import, edits } }];
}
