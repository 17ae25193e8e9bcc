// The values of string literals and doc comments.
import { Token } from "./token-kind.ts";
import type { TokenRange, Tokens } from "./tokens.ts";

const simpleEscapes: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", 0: "\0" };
const escapes = /\\(?:u\{([0-9a-fA-F_]+)\}|x([0-9a-fA-F]{2})|\r?\n\s*|([\s\S]))/g;

/** The text between a literal's quotes: where it starts in the token, and where it ends. */
export function quotedRange(literal: string): { start: number; end: number; raw: boolean } {
  const quote = literal.endsWith("'") && !literal.startsWith('"') ? "'" : '"';
  return { start: literal.indexOf(quote) + 1, end: literal.lastIndexOf(quote), raw: /^[bc]?r/.test(literal) };
}

/** The value of a string or character literal. */
export function unquote(literal: string): string {
  const { start, end, raw } = quotedRange(literal);
  const content = literal.slice(start, end);
  if (raw || !content.includes("\\")) return content;
  return content.replace(escapes, (_all, unicode?: string, byte?: string, simple?: string) => {
    const digits = unicode?.replaceAll("_", "") ?? byte;
    if (digits) return String.fromCodePoint(Math.min(Number.parseInt(digits, 16), 0x10ffff));
    return simple === undefined ? "" : (simpleEscapes[simple] ?? simple);
  });
}

export function quote(value: string): string {
  return `"${value.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\r", "\\r")}"`;
}

/** The value of a range that is one string literal. */
export function stringValue(tokens: Tokens, range: TokenRange): string | undefined {
  const { start, end } = tokens.unwrap(range);
  return end === start + 1 && tokens.kind(start) === Token.String ? unquote(tokens.text(start)) : undefined;
}

/** What a doc comment puts in its `doc` attribute. */
export function docText(comment: string): string {
  return comment[1] === "*" ? comment.slice(3, -2) : comment.slice(3);
}
