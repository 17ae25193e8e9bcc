// A balanced sequence of tokens without positions: the parser's input, from a file or from a macro alike.
import type { Edition } from "../model/crate-graph.ts";
import { isClose, isOpen, Token, TokenFlag } from "./token-kind.ts";

/** Where a token was written, for hygiene. */
export interface SyntaxContext {
  /** Equal for tokens that see each other's locals and labels. Empty for a token of a file. */
  readonly key: string;
  /** Equal for tokens that see each other's items. Empty unless a `macro` item wrote the token. */
  readonly itemKey: string;
  readonly edition: Edition;
  /** The latest expansion to produce the token. Absent for a token of a file. */
  readonly mark?: Mark;
  readonly parent?: SyntaxContext;
}

export interface Mark {
  /** The ids of the macro call and of the macro that it ran. */
  readonly call: string;
  readonly macro: string;
  /** Opaque hides every name, semi-transparent only locals and labels, transparent none. */
  readonly transparency: "opaque" | "semi-transparent" | "transparent";
}

export const rootContexts: Readonly<Record<Edition, SyntaxContext>> = {
  2015: { key: "", itemKey: "", edition: 2015 },
  2018: { key: "", itemKey: "", edition: 2018 },
  2021: { key: "", itemKey: "", edition: 2021 },
  2024: { key: "", itemKey: "", edition: 2024 },
};

/** Half-open range of token indexes. */
export interface TokenRange {
  readonly start: number;
  readonly end: number;
}

/** `End` tokens after the last one, so that looking ahead needs no bounds check. */
export const lookahead = 6;

export class Tokens {
  /** For a delimiter, the index of its partner. */
  private readonly mates: Int32Array;

  constructor(
    readonly count: number,
    readonly kinds: Uint8Array,
    readonly flags: Uint8Array,
    readonly texts: readonly string[],
    /** One context for all tokens, or one for each. */
    private readonly contexts: readonly SyntaxContext[],
  ) {
    this.mates = pairDelimiters(kinds, count);
  }

  kind(index: number): Token {
    return this.kinds[index];
  }

  /** Identifiers are in NFC, without `r#`. */
  text(index: number): string {
    return this.texts[index] ?? "";
  }

  has(index: number, flag: TokenFlag): boolean {
    return (this.flags[index] & flag) !== 0;
  }

  context(index: number): SyntaxContext {
    return this.contexts[index] ?? this.contexts[0];
  }

  mate(index: number): number {
    return this.mates[index];
  }

  /** The index after the token tree at `index`: a whole group, or one of rustc's tokens. */
  afterTree(index: number): number {
    if (isOpen(this.kinds[index])) return this.mates[index] + 1;
    let last = index;
    while (this.flags[last] & TokenFlag.Glued) last++;
    return last + 1;
  }

  /** A copy of a balanced range. */
  slice(start: number, end: number): Tokens {
    const count = end - start;
    const kinds = new Uint8Array(count + lookahead);
    kinds.set(this.kinds.subarray(start, end));
    const contexts = this.contexts.length === 1 ? this.contexts : this.contexts.slice(start, Math.max(end, start + 1));
    return new Tokens(count, kinds, this.flags.slice(start, end), this.texts.slice(start, end), contexts);
  }

  /** Equal for sequences that mean the same wherever they stand. */
  digest(): string {
    const { kinds, flags, contexts, count } = this;
    const shape = new Uint8Array(count * 2);
    shape.set(kinds.subarray(0, count));
    shape.set(flags.subarray(0, count), count);
    let hygiene = "";
    let previous: SyntaxContext | undefined;
    const seen = new Map<SyntaxContext, number>();
    for (let index = 0; index < contexts.length; index++) {
      const context = contexts[index];
      if (context === previous) continue;
      previous = context;
      const known = seen.get(context);
      if (known === undefined) seen.set(context, seen.size);
      hygiene += `${index}:${known ?? `${context.edition}${context.key}${context.mark?.macro}`};`;
    }
    return `${count} ${Buffer.from(shape.buffer).toString("latin1")}${hygiene}\0${this.texts.join("\0")}`;
  }

  /** Splits a range at the separators that are in no group. A trailing separator adds no part. */
  split(range: TokenRange, separator: Token = Token.Comma): TokenRange[] {
    const parts: TokenRange[] = [];
    let start = range.start;
    for (let index = start; index < range.end; index = this.afterTree(index)) {
      if (this.kinds[index] !== separator) continue;
      parts.push({ start, end: index });
      start = index + 1;
    }
    if (start < range.end) parts.push({ start, end: range.end });
    return parts;
  }

  /** The contents of the group that opens at `open`. */
  inside(open: number): TokenRange {
    return { start: open + 1, end: this.mates[open] };
  }

  /** A range without the invisible delimiters around all of it. */
  unwrap(range: TokenRange): TokenRange {
    let { start, end } = range;
    while (start < end && this.kinds[start] === Token.OpenInvisible && this.mates[start] === end - 1) {
      start++;
      end--;
    }
    return { start, end };
  }
}

function pairDelimiters(kinds: Uint8Array, count: number): Int32Array {
  const mates = new Int32Array(count);
  // An opener holds the enclosing opener's index until its own closer comes.
  let open = -1;
  for (let index = 0; index < count; index++) {
    const kind = kinds[index];
    if (isOpen(kind)) {
      mates[index] = open;
      open = index;
    } else if (isClose(kind) && open >= 0) {
      const outer = mates[open];
      mates[open] = index;
      mates[index] = open;
      open = outer;
    }
  }
  // A parser would jump back to the start of such a group for ever.
  if (open >= 0) throw new Error("a sequence of tokens ends inside a group");
  return mates;
}
