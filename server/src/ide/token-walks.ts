// Reads paths and groups backwards from a token, for code that has no tree.
import { isClose, isOpen, isPathSegment, isWord, Token } from "../syntax/token-kind.ts";
import type { Tokens } from "../syntax/tokens.ts";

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
  const [open = -1] = tokens.kind(entry - 1) === Token.Comma ? openersAround(tokens, entry) : [entry - 1];
  return tokens.kind(open) === Token.OpenBrace ? open : -1;
}

/** The first segment of the path whose last is `last`. It has no generic arguments. */
export function firstSegmentOf(tokens: Tokens, last: number): number {
  let first = last;
  while (tokens.kind(first - 1) === Token.PathSeparator && isPathSegment(tokens.kind(first - 2))) first -= 2;
  return first;
}

/** As `firstSegmentOf`, with a leading `::`. */
export function pathStart(tokens: Tokens, last: number): number {
  const first = firstSegmentOf(tokens, last);
  return tokens.kind(first - 1) === Token.PathSeparator ? first - 1 : first;
}

/** The opening delimiters around a token, innermost first. */
export function* openersAround(tokens: Tokens, token: number): Generator<number> {
  for (let at = token - 1; at >= 0; at--) {
    if (isClose(tokens.kind(at))) at = tokens.mate(at);
    else if (isOpen(tokens.kind(at))) yield at;
  }
}
