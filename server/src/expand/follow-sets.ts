// What may follow a fragment in a matcher: only tokens that no later edition's syntax could make a part of it.
import { spellTokens } from "../syntax/print.ts";
import { isClose, Token } from "../syntax/token-kind.ts";
import type { DeclarativeMacro } from "./declarative.ts";
import type { ExpansionError } from "./expansion.ts";
import { type FragmentKind, type MatcherStep, malformed, Step } from "./rules.ts";

const afterExpression = ["=>", ",", ";"];
const afterPattern = ["=>", ",", "=", "if", "in"];
const afterType = ["{", "[", "=>", ",", ">", ">>", "=", ":", ";", "|", "as", "where"];

const followers: Partial<Record<FragmentKind, readonly string[]>> = {
  expr: afterExpression,
  expr_2021: afterExpression,
  stmt: afterExpression,
  pat: afterPattern,
  pat_param: [...afterPattern, "|"],
  ty: afterType,
  path: afterType,
};

export function followErrors({ tokens, rules }: DeclarativeMacro): ExpansionError[] {
  return rules.flatMap(({ matcher }) =>
    matcher.flatMap((variable, index) => {
      const allowed = variable.step === Step.Variable ? followers[variable.fragment] : undefined;
      if (allowed === undefined) return [];
      const nexts = stepsFrom(matcher, index + 1);
      const mayFollow = ({ step, token, text, fragment }: MatcherStep) =>
        step === Step.Variable
          ? allowed === afterType && fragment === "block"
          : isClose(token) || allowed.includes(text);
      return nexts
        .filter((next) => !mayFollow(next))
        .map((next) => {
          const fragment = tokens.text(variable.end - 1);
          const verb = nexts.length === 1 ? "is" : "may be";
          const message = `\`${spellTokens(tokens, variable)}\` ${verb} followed by \`${spellTokens(tokens, next)}\`, which is not allowed for \`${fragment}\` fragments`;
          return malformed(message, next.start, next.end, `not allowed after \`${fragment}\` fragments`);
        });
    }),
  );
}

/** The tokens, separators and variables that can come first from a step on. As in rustc, no repetition starts again. */
function stepsFrom(matcher: readonly MatcherStep[], first: number): MatcherStep[] {
  const found: MatcherStep[] = [];
  const reached = new Set([first]);
  for (const index of reached) {
    const current = matcher[index];
    const { step, token, operator, jump } = current;
    if (step === Step.Repeat || step === Step.Again) reached.add(index + 1);
    if (step === Step.Repeat && operator !== "+") reached.add(jump);
    if (step === Step.Variable || token !== Token.End) found.push(current);
  }
  return found;
}
