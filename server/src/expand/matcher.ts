// Matches a call's tokens against one rule. All possible positions advance together, a token at a time, and a fragment
// is parsed only where it is the one way forward: macros never backtrack.

import { fragmentEnd } from "../syntax/parse.ts";
import { isOpen, Token } from "../syntax/token-kind.ts";
import type { TokenRange, Tokens } from "../syntax/tokens.ts";
import type { ParseError } from "../syntax/tree.ts";
import { ExpansionError } from "./expansion.ts";
import { mayBegin } from "./fragment-start.ts";
import { type MatcherStep, matchedText, type Rule, Step } from "./rules.ts";

/** What a variable matched: tokens, or one capture for each turn of the repetition around it. */
export type Capture = TokenRange | Capture[];

export interface Mismatch {
  /** The token that no position could take. */
  readonly at: number;
  readonly wanted: MatcherStep;
}

/** A variable's match or a repetition's start. Positions share the history from before they parted. */
interface Event extends TokenRange {
  readonly step: MatcherStep;
  readonly before: Event | undefined;
}

/** Ambiguous repetitions can multiply the positions without end. */
const positionLimit = 100_000;

export function matchRule(macro: string, rule: Rule, tokens: Tokens, input: TokenRange): Capture[] | Mismatch {
  const { matcher } = rule;
  let steps = [0];
  let histories: (Event | undefined)[] = [undefined];
  let nextSteps: number[] = [];
  let nextHistories: (Event | undefined)[] = [];
  let emptyFragments = 0;
  for (let at = input.start; ; ) {
    const kind = at < input.end ? tokens.kind(at) : Token.End;
    let wanted: MatcherStep | undefined;
    // The positions that end the match at the end of the input, or else that would parse a fragment.
    let finals = 0;
    let final = 0;
    let finalHistory: Event | undefined;
    let otherFinals: number[] | undefined;
    for (let visited = 0; steps.length > 0; visited++) {
      if (visited > positionLimit) throw new ExpansionError("this macro's matcher is too ambiguous to follow");
      const index = steps.pop() ?? 0;
      const history = histories.pop();
      const step = matcher[index];
      let next = -1;
      if (step.step === Step.Repeat) {
        const entered: Event = { step, start: at, end: at, before: history };
        if (step.operator !== "+") {
          steps.push(step.jump);
          histories.push(entered);
        }
        steps.push(index + 1);
        histories.push(entered);
        continue;
      }
      if (step.step === Step.Again) {
        steps.push(index + 1);
        histories.push(history);
        if (step.token !== Token.End) next = step.jump;
        else if (step.operator !== "?") {
          steps.push(step.jump);
          histories.push(history);
        }
      } else if (step.step === Step.Token) next = index + 1;
      else if (
        step.step === Step.End ? kind === Token.End : kind !== Token.End && mayBegin(step.fragment, tokens, at)
      ) {
        if (finals++ > 0) otherFinals = [...(otherFinals ?? []).slice(-8), final];
        final = index;
        finalHistory = history;
      }
      if (step.step !== Step.Again && (step.step !== Step.End || !wanted)) wanted = step;
      if (next >= 0 && kind !== Token.End && sameToken(step, kind, tokens, at)) {
        nextSteps.push(next);
        nextHistories.push(history);
      }
    }
    if (finals === 0 && nextSteps.length === 0) return { at, wanted: wanted ?? matcher[0] };
    if (kind === Token.End) {
      if (finals > 1) throw new ExpansionError("ambiguity: multiple successful parses");
      return captures(rule, finalHistory);
    }
    if (finals === 0) {
      [steps, nextSteps] = [nextSteps, steps];
      [histories, nextHistories] = [nextHistories, histories];
      at = isOpen(kind) ? at + 1 : tokens.afterTree(at);
      emptyFragments = 0;
    } else if (finals === 1 && nextSteps.length === 0) {
      const end = parseFragment(matcher[final], tokens, at);
      // An empty `vis` takes no token, so a repetition of one could go round without end.
      emptyFragments = end === at ? emptyFragments + 1 : 0;
      if (emptyFragments > matcher.length) throw new ExpansionError("repetition matches empty token tree");
      steps.push(final + 1);
      histories.push({ step: matcher[final], start: at, end, before: finalHistory });
      at = end;
    } else {
      const fragments = [...(otherFinals ?? []), final].map((index) => {
        const { name, fragment } = rule.variables[matcher[index].firstVariable];
        return `${fragment === "expr_2021" ? "expr" : fragment} ('${name}')`;
      });
      const others =
        nextSteps.length === 0 ? "" : ` or ${nextSteps.length} other option${nextSteps.length > 1 ? "s" : ""}`;
      const message = `local ambiguity when calling macro \`${macro}\`: multiple parsing options: built-in NTs ${fragments.join(" or ")}${others}.`;
      throw new ExpansionError(message, { range: { start: at, end: at + 1 } });
    }
  }
}

/** Words are compared by their text, since editions differ on which are keywords. A captured fragment equals nothing. */
function sameToken(step: MatcherStep, kind: Token, tokens: Tokens, at: number): boolean {
  const comparable = step.token === kind || (step.token >= Token.Identifier && kind >= Token.Identifier);
  return comparable && kind !== Token.OpenInvisible && step.text === matchedText(tokens, at);
}

function parseFragment({ fragment }: MatcherStep, tokens: Tokens, at: number): number {
  if (fragment === "tt") return tokens.afterTree(at);
  if (fragment === "ident" || fragment === "lifetime") return at + 1;
  const end = fragmentEnd(tokens, at, fragment === "expr_2021" ? "expr" : fragment);
  if (typeof end === "number") return end;
  throw fragmentError(tokens, end);
}

/** The parser's error in a call's arguments. Their closing delimiter is no part of them. */
export function fragmentError(call: Tokens, { message, label, start, end }: ParseError): ExpansionError {
  if (start < call.count - 1) return new ExpansionError(message, { range: { start, end }, label });
  const found = message.startsWith("expected expression") ? "end of macro arguments" : "`<eof>`";
  return new ExpansionError(message.replace(/found `.`$/, `found ${found}`), { range: { start, end: start }, label });
}

function captures(rule: Rule, last: Event | undefined): Capture[] {
  const events: Event[] = [];
  for (let event = last; event; event = event.before) events.push(event);
  const bound: Capture[] = new Array(rule.variables.length);
  const bind = (variable: number, depth: number, capture: Capture): void => {
    if (depth === 0) {
      bound[variable] = capture;
      return;
    }
    let turns = bound[variable] as Capture[];
    for (let level = 1; level < depth; level++) turns = turns[turns.length - 1] as Capture[];
    turns.push(capture);
  };
  for (let index = events.length - 1; index >= 0; index--) {
    const { step } = events[index];
    if (step.step === Step.Variable) bind(step.firstVariable, step.depth, events[index]);
    else
      for (let variable = step.firstVariable; variable < step.endVariable; variable++) bind(variable, step.depth, []);
  }
  return bound;
}
