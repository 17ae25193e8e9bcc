// The word that is being typed, and a text in which it is sure to be a name.
import type { LexedText } from "../../syntax/lexer.ts";
import { tokenBefore } from "../../syntax/lexer.ts";
import { isDoc, isLiteral, Token } from "../../syntax/token-kind.ts";

export interface Cursor {
  /** Where the word starts, with a lifetime's quote. */
  readonly start: number;
  /** Where it ends, which may be after the cursor. */
  readonly end: number;
  /** The word up to the cursor. */
  readonly prefix: string;
  /** The file's text, with a placeholder at the cursor if there is no name there yet. */
  readonly draft: string;
}

const placeholder = "ferrule_cursor";

/** Longer than any name, and short enough to search at each keystroke. */
const longestWord = 256;

/** Nothing inside a literal, other than the braces of a format string. */
export function cursorAt(lexed: LexedText, offset: number): Cursor | undefined {
  const { text, tokens, ends } = lexed;
  const typed = /(?:'|r#)?\p{XID_Continue}*$/u.exec(text.slice(Math.max(offset - longestWord, 0), offset))?.[0] ?? "";
  const rest = /^\p{XID_Continue}*/u.exec(text.slice(offset, offset + longestWord))?.[0] ?? "";
  const [start, end] = [offset - typed.length, offset + rest.length];
  const token = tokenBefore(lexed, start);
  const kind = token >= 0 && start < ends[token] ? tokens.kind(token) : undefined;
  const inBraces = kind === Token.String && text[start - 1] === "{";
  const inside = kind !== undefined && lexed.starts[token] < start && (isLiteral(kind) || isDoc(kind));
  if (/^\d/.test(typed) || (inside && !inBraces)) return undefined;
  const isName = end > start && (kind === Token.Identifier || kind === Token.Lifetime || inBraces);
  // A keyword that starts at the cursor is not part of what is being typed.
  const apart = !isName && typed === "" && rest !== "";
  const draft = isName ? text : `${text.slice(0, offset)}${placeholder}${apart ? " " : ""}${text.slice(offset)}`;
  return { start, end: apart ? offset : end, prefix: typed.replace(/^r#/, ""), draft };
}
