// Analyses half-typed code: with a name at the cursor, and without the macros that would not accept it.
import type { Host } from "../../model/host.ts";
import type { Database } from "../../query/database.ts";
import { unitOfFile, unitsOfFile } from "../../resolve/file-units.ts";
import type { DefId } from "../../resolve/ids.ts";
import { crateOf } from "../../resolve/inputs.ts";
import { unitSyntax } from "../../resolve/items/units.ts";
import { tokenBefore } from "../../syntax/lexer.ts";
import { withDraft } from "../draft.ts";
import { fileSyntax } from "../file-syntax.ts";
import { type Occurrence, occurrencesOf } from "../symbols/occurrences.ts";
import { isParsed } from "./place.ts";
import { unwrapped } from "./unwrap.ts";

/** How many calls around the cursor are taken away, one after the other. */
const unwrapLimit = 4;

/**
 * Calls `answer` with the places where the token at `offset` of the draft ends up. They are unparsed only if no way
 * was found to have the token parsed. The answer must be plain data, since the draft is gone afterwards.
 */
export function atCursor<T>(
  db: Database<Host>,
  path: string,
  { draft, offset }: { readonly draft: string; readonly offset: number },
  answer: (occurrences: readonly Occurrence[]) => T,
): T {
  const own = unitOfFile(db, path);
  // A library's text is taken as a constant, so no draft reaches it.
  if (own === undefined || (crateOf(db, own).frozen && draft !== fileSyntax(db, path).lexed.text)) return answer([]);
  for (let text = draft, round = 0; ; round++) {
    const outcome = withDraft(db, path, text, (): { next: string } | { result: T } => {
      const found = occurrencesAt(db, path, offset);
      const parsed = found.filter(isParsed);
      const isStuck = found.length > 0 && parsed.length === 0 && round < unwrapLimit && !crateOf(db, own).frozen;
      const next = isStuck ? unwrapped(fileSyntax(db, path), offset) : undefined;
      return next === undefined ? { result: answer(parsed.length > 0 ? parsed : found) } : { next };
    });
    if ("result" in outcome) return outcome.result;
    text = outcome.next;
  }
}

/** In the first crate that compiles the token. */
function occurrencesAt(db: Database<Host>, path: string, offset: number): Occurrence[] {
  const inUnit = (id: DefId): Occurrence[] => {
    const unit = unitSyntax(db, id);
    const lexed = unit.file?.lexed;
    const token = lexed ? tokenBefore(lexed, offset) : -1;
    if (lexed === undefined || token < 0 || lexed.ends[token] <= offset) return [];
    const at = offset - lexed.starts[token];
    return occurrencesOf(db, unit, token).filter(({ part }) => (part?.start ?? 0) === at);
  };
  const first = unitOfFile(db, path);
  const found = first ? inUnit(first) : [];
  if (found.length === 0 || found.some(isParsed)) return found;
  const others = unitsOfFile(db, path).filter((id) => id !== first);
  return others.map(inUnit).find((occurrences) => occurrences.some(isParsed)) ?? found;
}
