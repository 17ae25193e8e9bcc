// Expands a call of `macro_rules!` or of a `macro` item.
import { describeToken, spellTokens } from "../syntax/print.ts";
import { isOpen } from "../syntax/token-kind.ts";
import type { Mark, TokenRange, Tokens } from "../syntax/tokens.ts";
import { withDocAttributes } from "./doc-comments.ts";
import { type Expansion, ExpansionError } from "./expansion.ts";
import { applyMark } from "./hygiene.ts";
import { type Mismatch, matchRule } from "./matcher.ts";
import { type Rule, Step } from "./rules.ts";
import { transcribe } from "./transcriber.ts";

export interface DeclarativeMacro {
  /** The macro's name and its groups. */
  readonly tokens: Tokens;
  readonly rules: readonly Rule[];
  readonly crate: string;
}

/** The arguments in a call's tokens, which are a path, `!` and a group. */
export function argumentsOf(call: Tokens): TokenRange {
  return call.inside(call.mate(call.count - 1));
}

export function expandDeclarative(macro: DeclarativeMacro, call: Tokens, mark: Mark): Expansion {
  const input = withDocAttributes(call);
  const range = argumentsOf(input.tokens);
  const callSite = call.context(0);
  let best: Mismatch | undefined;
  for (const rule of macro.rules) {
    const captures = inCall(input, () => matchRule(macro.tokens.text(0), rule, input.tokens, range));
    if (Array.isArray(captures)) {
      const { tokens: definition, crate } = macro;
      return transcribe({
        definition,
        crate,
        rule,
        input,
        captures,
        mark: (context) => applyMark(context, mark, callSite),
      });
    }
    if (best === undefined || captures.at > best.at) best = captures;
  }
  return inCall(input, () => {
    throw mismatch(macro.tokens, input.tokens, range, best);
  });
}

/** Runs a step over the desugared input, and has its error point into the call as it was written. */
function inCall<T>({ origins }: Expansion, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof ExpansionError) || !origins || !error.detail.range) throw error;
    const { start, end } = error.detail.range;
    const range = { start: origins[start], end: end > start ? origins[end - 1] + 1 : origins[start] };
    throw new ExpansionError(error.message, { ...error.detail, range });
  }
}

function mismatch(definition: Tokens, tokens: Tokens, input: TokenRange, best: Mismatch | undefined): ExpansionError {
  if (best === undefined) return new ExpansionError("macros must contain at least one rule");
  const { at, wanted } = best;
  const text = `\`${spellTokens(definition, wanted)}\``;
  const matcher =
    wanted.step === Step.End
      ? { message: "while trying to match end of macro" }
      : {
          message: `while trying to match ${wanted.step === Step.Variable ? `meta-variable ${text}` : describeToken(definition, wanted.start)}`,
          range: wanted,
        };
  if (at >= input.end) {
    const range = input.start === input.end ? undefined : { start: at, end: at };
    return new ExpansionError("unexpected end of macro invocation", {
      range,
      label: "missing tokens in macro arguments",
      matcher,
    });
  }
  const range = { start: at, end: isOpen(tokens.kind(at)) ? at + 1 : tokens.afterTree(at) };
  return new ExpansionError(`no rules expected ${describeToken(tokens, at)}`, {
    range,
    label: "no rules expected this token in macro call",
    matcher,
  });
}
