// Writes a rule's output from its template and what its variables matched.
import { unquote } from "../syntax/literals.ts";
import { Token, TokenFlag } from "../syntax/token-kind.ts";
import type { SyntaxContext, TokenRange, Tokens } from "../syntax/tokens.ts";
import { type Expansion, ExpansionError, TokenWriter } from "./expansion.ts";
import type { Capture } from "./matcher.ts";
import { type Rule, type Template, variableKey } from "./rules.ts";

export interface Transcription {
  readonly definition: Tokens;
  /** The id of the crate that `$crate` names. */
  readonly crate: string;
  readonly rule: Rule;
  readonly input: Expansion;
  readonly captures: readonly Capture[];
  readonly mark: (context: SyntaxContext) => SyntaxContext;
}

export function transcribe(job: Transcription): Expansion {
  const transcriber = new Transcriber(job);
  transcriber.write(job.rule.template);
  const { tokens, origins } = transcriber.writer.finish();
  return { tokens, origins, substitutions: transcriber.substitutions };
}

class Transcriber {
  readonly writer: TokenWriter;
  readonly substitutions: number[] = [];
  /** For each repetition being written, outermost first: the current turn, and how many there are. */
  private readonly turns: number[] = [];
  private readonly lengths: number[] = [];
  private readonly marked = new Map<SyntaxContext, SyntaxContext>();

  constructor(private readonly job: Transcription) {
    this.writer = new TokenWriter(this.contextAt(0));
  }

  write(template: readonly Template[]): void {
    for (const part of template) {
      switch (part.kind) {
        case "tokens":
          this.ownTokens(part);
          break;
        case "crate":
          this.ownToken(Token.DollarCrate, this.job.crate, part.at, part.at + 1);
          break;
        case "variable":
          this.variable(part.variable, part.at);
          break;
        case "expression":
          this.expression(part.open, part.variables);
          break;
        case "repeat": {
          const length = this.repetitions(part.variables, part.open);
          const { definition } = this.job;
          if (length === 0 && definition.kind(part.separator.end) === Token.Plus)
            throw this.error("this must repeat at least once", part.open, definition.afterTree(part.open));
          const level = this.turns.length;
          this.lengths.push(length);
          for (let turn = 0; turn < length; turn++) {
            this.turns[level] = turn;
            if (turn > 0) this.ownTokens(part.separator);
            this.write(part.body);
          }
          this.turns.length = this.lengths.length = level;
        }
      }
    }
  }

  private contextAt(index: number): SyntaxContext {
    const written = this.job.definition.context(index);
    let marked = this.marked.get(written);
    if (marked === undefined) {
      marked = this.job.mark(written);
      this.marked.set(written, marked);
    }
    return marked;
  }

  private ownTokens({ start, end }: TokenRange): void {
    const { kinds, texts, flags } = this.job.definition;
    for (let at = start; at < end; at++) this.writer.push(kinds[at], texts[at], ~at, this.contextAt(at), flags[at]);
  }

  private ownToken(kind: Token, text: string, at: number, origin = at): void {
    this.writer.push(
      kind,
      text,
      ~origin,
      this.contextAt(origin),
      this.job.definition.flags[at] & TokenFlag.SpaceBefore,
    );
  }

  /** A variable that repeats less deeply than the template is the same in every inner turn. */
  private current(variable: number): Capture {
    let capture = this.job.captures[variable];
    for (let level = 0; level < this.turns.length && Array.isArray(capture); level++)
      capture = capture[this.turns[level]];
    return capture;
  }

  private matched(variable: number, at: number): TokenRange {
    const capture = this.current(variable);
    if (!Array.isArray(capture)) return capture;
    throw this.error(
      `variable \`${this.job.rule.variables[variable].name}\` is still repeating at this depth`,
      at,
      at + 2,
    );
  }

  private variable(variable: number, at: number): void {
    const { input, rule } = this.job;
    const { start, end } = this.matched(variable, at);
    const { fragment } = rule.variables[variable];
    const name = fragment === "expr_2021" ? "expr" : fragment;
    this.substitutions.push(this.writer.count, fragment === "tt" ? ~at : at);
    const { tokens } = input;
    const wrapped =
      tokens.kind(start) === Token.OpenInvisible && tokens.text(start) === name && tokens.mate(start) === end - 1;
    if (wrapped || name === "tt" || name === "ident" || name === "lifetime") {
      this.writer.copy(input, start, end);
      return;
    }
    // The delimiters come from where their contents do, so that a range over them maps back to the call.
    const origin = (index: number) => (start === end ? ~at : (input.origins?.[index] ?? index));
    const space = this.job.definition.flags[at] & TokenFlag.SpaceBefore;
    this.writer.push(Token.OpenInvisible, name, origin(start), tokens.context(start), space);
    this.writer.copy(input, start, end);
    this.writer.push(Token.CloseInvisible, name, origin(end - 1), tokens.context(start), 0);
  }

  private repetitions(variables: readonly number[], open: number): number {
    let first: { name: string; length: number } | undefined;
    const end = this.job.definition.afterTree(open);
    for (const variable of variables) {
      const capture = this.current(variable);
      if (!Array.isArray(capture)) continue;
      const other = { name: this.job.rule.variables[variable].name, length: capture.length };
      first ??= other;
      if (first.length === other.length) continue;
      const [one, two] = [first, other].map(
        ({ name, length }) => `\`${name}\` repeats ${length} time${length === 1 ? "" : "s"}`,
      );
      throw this.error(`meta-variable ${one}, but ${two}`, open, end);
    }
    if (first) return first.length;
    throw this.error(
      "attempted to repeat an expression containing no syntax variables matched as repeating at this depth",
      open,
      end,
    );
  }

  /** `${count($x)}`, `${index()}`, `${len()}`, `${ignore($x)}` and `${concat(a, $x)}`. */
  private expression(open: number, variables: readonly number[]): void {
    const { definition } = this.job;
    const name = definition.text(open + 1);
    if (definition.kind(open + 2) !== Token.OpenParen) throw this.error("expected `(`", open + 1);
    const parts = definition.split(definition.inside(open + 2));
    const last = parts.at(-1)?.start ?? 0;
    const depth = definition.kind(last) === Token.Integer ? Number(definition.text(last)) : 0;
    if (name === "ignore") return;
    if (name === "concat") {
      this.ownToken(Token.Identifier, parts.map((part) => this.concatenated(part)).join(""), open - 1, open + 1);
      return;
    }
    let value = (name === "index" ? this.turns : name === "len" ? this.lengths : []).at(-1 - depth);
    if (name === "count" && variables.length === 1) value = count(this.current(variables[0]), depth);
    if (value === undefined) throw this.error("invalid meta-variable expression", open + 1);
    this.ownToken(Token.Integer, String(value), open - 1, open + 1);
  }

  private concatenated({ start }: TokenRange): string {
    const { definition, rule, input } = this.job;
    const key = variableKey(definition, start + 1);
    const variable =
      definition.kind(start) === Token.Dollar ? rule.variables.findIndex((known) => known.key === key) : -1;
    const tokens = variable < 0 ? definition : input.tokens;
    const at = variable < 0 ? start : tokens.unwrap(this.matched(variable, start)).start;
    return tokens.kind(at) === Token.String ? unquote(tokens.text(at)) : tokens.text(at);
  }

  private error(message: string, start: number, end = start + 1): ExpansionError {
    return new ExpansionError(message, { range: { start, end }, inDefinition: true });
  }
}

/** The number of turns at the level that is `depth` above the innermost. */
function count(capture: Capture, depth: number): number {
  const height = (inner: Capture | undefined): number =>
    Array.isArray(inner) ? 1 + Math.max(0, ...inner.slice(0, 64).map(height)) : 0;
  const total = (inner: Capture, levels: number): number =>
    levels > 0 && Array.isArray(inner) ? inner.reduce((sum: number, turn) => sum + total(turn, levels - 1), 0) : 1;
  return total(capture, height(capture) - depth);
}
