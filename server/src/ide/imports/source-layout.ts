// The lines of a text, for edits that should look as if the user had typed them.
import type { FileRange } from "../../model/diagnostic.ts";

export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const insertion = (offset: number, text: string): Splice => ({ start: offset, end: offset, text });

/** Whether two ranges overlap, or one ends where the other starts. */
export const touch = (one: FileRange, other: FileRange): boolean =>
  one.file === other.file && one.start <= other.end && other.start <= one.end;

export const spliced = (source: string, { start, end, text }: Splice): string =>
  source.slice(0, start) + text + source.slice(end);

/** The one splice that turns a text into another. It splits neither a CRLF nor a surrogate pair. */
export function difference(before: string, after: string): Splice {
  const splitsPair = (text: string, at: number) => /[\r\ud800-\udbff]/.test(text[at - 1] ?? "");
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start++;
  if (splitsPair(before, start)) start--;
  let kept = 0;
  while (kept < shorter - start && before[before.length - 1 - kept] === after[after.length - 1 - kept]) kept++;
  if (kept > 0 && splitsPair(before, before.length - kept)) kept--;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}

/** The line end that is in use around an offset. */
export function newlineAt(text: string, offset: number): string {
  const next = text.indexOf("\n", offset);
  return text[(next < 0 ? text.lastIndexOf("\n") : next) - 1] === "\r" ? "\r\n" : "\n";
}

export const lineStart = (text: string, offset: number): number =>
  offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;

export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? "";
}

export const startsLine = (text: string, offset: number): boolean =>
  lineStart(text, offset) + indentAt(text, offset).length === offset;

const restOfLine = /[ \t]*(\/\/.*)?(?=\r?\n|$)/y;

/** The end of the line, if only a comment follows the offset there. */
export function lineEndAfter(text: string, offset: number): number | undefined {
  restOfLine.lastIndex = offset;
  return restOfLine.test(text) ? restOfLine.lastIndex : undefined;
}
