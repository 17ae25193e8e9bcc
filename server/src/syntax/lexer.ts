// Text to tokens. White space and plain comments are the gaps between tokens, so no byte is lost.
import type { Edition } from "../model/crate-graph.ts";
import { balanceDelimiters } from "./delimiter-repair.ts";
import { type LexError, Scanner } from "./scanner.ts";
import { lookahead, rootContexts, Tokens } from "./tokens.ts";

export interface LexedText {
  readonly text: string;
  readonly tokens: Tokens;
  /** Offsets of each token, and of the end of the text after the last. A delimiter added as a repair is empty. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly errors: readonly LexError[];
}

export function lex(text: string, edition: Edition): LexedText {
  let scan = new Scanner(text, edition).run();
  // One missing quote turns the rest of the file inside out. Ending the likely culprit at its line keeps the rest.
  if (scan.runawayString >= 0) scan = new Scanner(text, edition, scan.runawayString).run();
  balanceDelimiters(scan);
  const { count } = scan;
  const kinds = new Uint8Array(count + lookahead);
  kinds.set(scan.kinds.subarray(0, count));
  const starts = scan.starts.slice(0, count + 1);
  const ends = scan.ends.slice(0, count + 1);
  starts[count] = ends[count] = text.length;
  const tokens = new Tokens(count, kinds, scan.flags.slice(0, count), scan.texts, [rootContexts[edition]]);
  return { text, tokens, starts, ends, errors: scan.errors };
}

/** The last token that starts at or before `offset`, or -1. */
export function tokenBefore(lexed: LexedText, offset: number): number {
  let low = 0;
  let high = lexed.tokens.count;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (lexed.starts[middle] <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
