// Reads a path backwards from its tokens, for code that has no tree.
import { isClose, isOpen, isWord, Token } from "../../syntax/token-kind.ts";
import type { Tokens } from "../../syntax/tokens.ts";

/** The names up to the one at the token `last`, those of the `use` trees around it included, and the first one's token. */
export function pathUpTo(tokens: Tokens, last: number): { segments: string[]; start: number } {
  const segments: string[] = [];
  for (let start = last; ; ) {
    segments.push(tokens.text(start));
    const joint = tokens.kind(start - 1) === Token.PathSeparator ? start - 1 : listOpening(tokens, start) - 1;
    if (tokens.kind(joint) !== Token.PathSeparator || !isWord(tokens.kind(joint - 1)))
      return { segments: segments.reverse(), start };
    start = joint - 1;
  }
}

/** The `{` of the list in which a token starts an entry, or -1. */
function listOpening(tokens: Tokens, entry: number): number {
  let at = entry - 1;
  if (tokens.kind(at) === Token.Comma)
    while (at >= 0 && !isOpen(tokens.kind(at))) at = (isClose(tokens.kind(at)) ? tokens.mate(at) : at) - 1;
  return tokens.kind(at) === Token.OpenBrace ? at : -1;
}
