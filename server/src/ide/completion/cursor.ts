// The word that is being typed, and a text in which it is sure to be a name.
import { keywords } from "../../syntax/token-kind.ts";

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

export const placeholder = "ferrule_cursor";

/** Longer than any name, and short enough to search at each keystroke. */
const longestWord = 256;

/** Nothing in a number. In a comment or a string the word will prove to be no token. */
export function cursorAt(text: string, offset: number): Cursor | undefined {
  const typed = /(?:'|r#)?\p{XID_Continue}*$/u.exec(text.slice(Math.max(offset - longestWord, 0), offset))?.[0] ?? "";
  const rest = /^\p{XID_Continue}*/u.exec(text.slice(offset, offset + longestWord))?.[0] ?? "";
  const word = typed + rest;
  if (/^\d/.test(word)) return undefined;
  const isName = /^(?!r#$|'$)./.test(word) && !keywords.has(word);
  // A keyword that starts at the cursor is not part of what is being typed.
  const apart = !isName && typed === "" && rest !== "";
  const draft = isName ? text : `${text.slice(0, offset)}${placeholder}${apart ? " " : ""}${text.slice(offset)}`;
  return {
    start: offset - typed.length,
    end: offset + (apart ? 0 : rest.length),
    prefix: typed.replace(/^r#/, ""),
    draft,
  };
}
