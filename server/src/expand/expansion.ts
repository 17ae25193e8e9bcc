// A macro's output, with the way back from each token to where it came from, and the writer that builds one.
import { lex } from "../syntax/lexer.ts";
import { Token, TokenFlag } from "../syntax/token-kind.ts";
import { lookahead, type SyntaxContext, type TokenRange, Tokens } from "../syntax/tokens.ts";

/** How many tokens one expansion may have. */
const outputLimit = 2_000_000;

/** An index into the call's tokens, the complement of one into the definition's, or `wholeCall`. */
export type Origin = number;
export const wholeCall: Origin = 0x7fffffff;

export interface Expansion {
  readonly tokens: Tokens;
  /** Absent when the output is the input, unchanged. */
  readonly origins?: Int32Array;
  /** For a token that stands for a part of its origin, as a name in a format string does: that part's offsets. */
  readonly parts?: ReadonlyMap<number, TokenRange>;
  /**
   * In pairs and in order: where a variable's tokens start in the output, and its `$` in the definition, or
   * the complement of that for a `tt`.
   */
  readonly substitutions?: readonly number[];
}

/** The variable that gave a token which comes from the call. */
export function substitutionAt(
  { substitutions = [] }: Expansion,
  token: number,
): { start: number; dollar: number; isTree: boolean } | undefined {
  let pair = 0;
  while (pair < substitutions.length && substitutions[pair] <= token) pair += 2;
  if (pair === 0) return undefined;
  const written = substitutions[pair - 1];
  return { start: substitutions[pair - 2], dollar: written < 0 ? ~written : written, isTree: written < 0 };
}

/** Why a call has no output. Ranges are of the call's tokens, unless they say otherwise. */
export class ExpansionError extends Error {
  constructor(
    message: string,
    readonly detail: {
      readonly range?: TokenRange;
      readonly label?: string;
      readonly inDefinition?: boolean;
      /** The part of the definition's matcher that did not fit. */
      readonly matcher?: { readonly message: string; readonly range?: TokenRange };
      readonly help?: string;
      /** rustc stops after expansion. */
      readonly isFatal?: boolean;
    } = {},
  ) {
    // Failing is an ordinary outcome, and a stack trace costs more than most expansions.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = stackTraceLimit;
  }
}

export class TokenWriter {
  private readonly kinds: number[] = [];
  private readonly flags: number[] = [];
  private readonly origins: number[] = [];
  private readonly texts: string[] = [];
  private readonly contexts: SyntaxContext[] = [];
  private parts: Map<number, TokenRange> | undefined;

  /** `context` is that of the tokens that the writer makes up. */
  constructor(private readonly context: SyntaxContext) {}

  get count(): number {
    return this.kinds.length;
  }

  push(
    kind: Token,
    text: string,
    origin = wholeCall,
    context = this.context,
    flags: number = TokenFlag.SpaceBefore,
  ): void {
    if (this.kinds.length >= outputLimit) {
      throw new ExpansionError(`this macro expands to more than ${outputLimit} tokens`);
    }
    this.kinds.push(kind);
    this.flags.push(flags);
    this.origins.push(origin);
    this.texts.push(text);
    this.contexts.push(context);
  }

  /** Copies tokens of the call, or of an expansion whose origins are the call's. */
  copy({ tokens, origins }: Expansion, start: number, end: number): void {
    for (let index = start; index < end; index++) {
      const origin = origins ? origins[index] : index;
      this.push(tokens.kinds[index], tokens.texts[index], origin, tokens.context(index), tokens.flags[index]);
    }
    // A range may end inside one of rustc's tokens, as the type in `Vec<Vec<u8>>` does.
    if (end > start) this.flags[this.flags.length - 1] &= ~(TokenFlag.Glued | TokenFlag.Joint);
  }

  /** Writes balanced source text. */
  write(source: string, origin = wholeCall): void {
    const { tokens } = lex(source, 2021);
    for (let index = 0; index < tokens.count; index++) {
      this.push(tokens.kind(index), tokens.text(index), origin, this.context, tokens.flags[index]);
    }
  }

  group(delimiters: "()" | "[]" | "{}", inside: () => void, origin = wholeCall): void {
    const shape = "([{".indexOf(delimiters[0]);
    this.push(Token.OpenParen + shape, delimiters[0], origin, this.context, 0);
    inside();
    this.push(Token.CloseParen + shape, delimiters[1], origin, this.context, 0);
  }

  /** Says that the last token stands for a part of its origin's text. */
  narrow(part: TokenRange): void {
    this.parts ??= new Map();
    this.parts.set(this.count - 1, part);
  }

  finish(): Expansion {
    const { count } = this;
    const kinds = new Uint8Array(count + lookahead);
    kinds.set(this.kinds);
    const contexts = count === 0 ? [this.context] : this.contexts;
    const tokens = new Tokens(count, kinds, new Uint8Array(this.flags), this.texts, contexts);
    return { tokens, origins: new Int32Array(this.origins), parts: this.parts };
  }
}
