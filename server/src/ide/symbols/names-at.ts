// From a place in a file to what the name there stands for.
import type { FileRange } from "../../model/diagnostic.ts";
import { unitOfFile, unitsOfFile } from "../../resolve/file-units.ts";
import type { Db } from "../../resolve/inputs.ts";
import { type Unit, unitSyntax } from "../../resolve/items/units.ts";
import { type LexedText, tokenBefore } from "../../syntax/lexer.ts";
import { isWord, Token } from "../../syntax/token-kind.ts";
import { namingsOf } from "./namings.ts";
import { type Occurrence, occurrencesOf } from "./occurrences.ts";
import { type Naming, symbolKey } from "./symbol.ts";

export interface Name extends Naming {
  /** The name in the file: its token, or its part of a format string or of `0.1` in `pair.0.1`. */
  readonly range: FileRange;
  readonly occurrence: Occurrence;
}

/**
 * The meanings of the name at an offset, the most direct first. A name that is not compiled in the file's first
 * crate is looked for in the others that have the file.
 */
export function namesAt(db: Db, path: string, offset: number): Name[] {
  const first = unitOfFile(db, path);
  const lexed = first && unitSyntax(db, first).file?.lexed;
  if (!first || !lexed || !mayName(lexed.tokens.kind(tokenAt(lexed, offset)))) return [];
  const inUnit = (unit: Unit) =>
    namesOfToken(db, unit, tokenAt(unit.file?.lexed ?? lexed, offset)).filter(
      ({ range }) => range.start <= offset && offset <= range.end,
    );
  const names = inUnit(unitSyntax(db, first));
  if (names.length > 0) return names;
  for (const other of unitsOfFile(db, path)) {
    const found = other === first ? [] : inUnit(unitSyntax(db, other));
    if (found.length > 0) return found;
  }
  return [];
}

/** The meanings of one token of a file's unit, without repeats. `derives` is as for `occurrencesOf`. */
export function namesOfToken(db: Db, unit: Unit, token: number, derives = false): Name[] {
  const { file } = unit;
  if (file === undefined || !mayName(file.lexed.tokens.kind(token))) return [];
  const { starts, ends } = file.lexed;
  const names = new Map<string, Name>();
  for (const occurrence of occurrencesOf(db, unit, token, derives)) {
    for (const { part = occurrence.part, ...naming } of namingsOf(db, occurrence)) {
      const [start, end] = part ? [starts[token] + part.start, starts[token] + part.end] : [starts[token], ends[token]];
      const key = `${start} ${symbolKey(naming.symbol)}`;
      if (!names.has(key)) names.set(key, { ...naming, occurrence, range: { file: file.path, start, end } });
    }
  }
  return [...names.values()];
}

/** The token at an offset, in the unit that answers for its file. */
export function fileTokenAt(
  db: Db,
  path: string,
  offset: number,
): { unit: Unit; token: number; range: FileRange } | undefined {
  const id = unitOfFile(db, path);
  const unit = id && unitSyntax(db, id);
  const lexed = unit?.file?.lexed;
  const token = lexed ? tokenAt(lexed, offset) : -1;
  if (!unit || !lexed || token < 0) return undefined;
  return { unit, token, range: { file: path, start: lexed.starts[token], end: lexed.ends[token] } };
}

/** The token that a cursor is on, or -1. Between two tokens, a word is preferred to punctuation. */
export function tokenAt(lexed: LexedText, offset: number): number {
  const { tokens, ends } = lexed;
  const token = tokenBefore(lexed, offset);
  if (token < 0 || ends[token] < offset) return -1;
  const touchesWord = token > 0 && ends[token - 1] === offset && mayName(tokens.kind(token - 1));
  return touchesWord && !mayName(tokens.kind(token)) ? token - 1 : token;
}

const mayName = (kind: Token): boolean =>
  isWord(kind) || kind === Token.Lifetime || kind === Token.Integer || kind === Token.Float || kind === Token.String;
