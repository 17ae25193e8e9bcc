// The names that a format string uses.
import { quotedRange } from "../syntax/literals.ts";

export interface FormatName {
  readonly name: string;
  /** Offsets in the literal's token. */
  readonly start: number;
  readonly end: number;
}

const name = String.raw`[\p{XID_Start}_]\p{XID_Continue}*`;
const placeholder = String.raw`\{\{|\{\s*(${name})?([^{}]*)\}`;
const inRawString = new RegExp(placeholder, "gu");
const inString = new RegExp(String.raw`\\u\{[^}]*\}|\\.|${placeholder}`, "gu");
// A width or a precision. A fill character may be a letter, but an alignment follows it.
const count = new RegExp(String.raw`${name}(?=\$(?![<^>]))`, "gu");

/** `{name}`, and the `width$` and `.precision$` of any placeholder, in order. */
export function formatNames(literal: string): FormatName[] {
  const { start, end, raw } = quotedRange(literal);
  const names: FormatName[] = [];
  const add = (found: string, at: number) => {
    if (found !== "_") names.push({ name: found.normalize(), start: at, end: at + found.length });
  };
  if (!literal.includes("{")) return names;
  for (const match of literal.slice(start, end).matchAll(raw ? inRawString : inString)) {
    const [all, argument, options] = match;
    if (options === undefined || !/^\d*\s*(:|$)/.test(options)) continue;
    const optionsStart = start + match.index + all.length - 1 - options.length;
    if (argument) add(argument, optionsStart - argument.length);
    for (const found of options.matchAll(count)) add(found[0], optionsStart + found.index);
  }
  return names;
}
