// Reads the rules of a declarative macro: each matcher as a flat program, each transcriber as a tree.
import type { Fragment } from "../syntax/parse.ts";
import { describeToken, spellTokens } from "../syntax/print.ts";
import { isClose, isDoc, isOpen, isWord, Token, TokenFlag } from "../syntax/token-kind.ts";
import type { TokenRange, Tokens } from "../syntax/tokens.ts";
import { ExpansionError } from "./expansion.ts";

export type FragmentKind = Fragment | "expr_2021" | "ident" | "lifetime" | "tt";

export enum Step {
  Token,
  Variable,
  /** The start of a repetition. */
  Repeat,
  /** The end of a repetition's body: its separator if it has one, then the body again. */
  Again,
  End,
}

/** One step of a matcher. All steps have one shape, since the matcher's loop is hot. */
export interface MatcherStep extends TokenRange {
  readonly step: Step;
  /** The token to match, or a repetition's separator; `End` where there is none. */
  readonly token: Token;
  readonly text: string;
  readonly fragment: FragmentKind;
  readonly operator: string;
  /** The variable that is bound, or the variables inside a repetition. */
  readonly firstVariable: number;
  endVariable: number;
  readonly depth: number;
  /** From `Repeat`, the step after the repetition; from `Again`, the first of its body. */
  jump: number;
}

export type Template =
  | { readonly kind: "tokens"; readonly start: number; end: number }
  | { readonly kind: "crate"; readonly at: number }
  | { readonly kind: "variable"; readonly at: number; readonly variable: number }
  | { readonly kind: "expression"; readonly open: number; readonly variables: readonly number[] }
  | {
      readonly kind: "repeat";
      readonly open: number;
      readonly body: readonly Template[];
      readonly separator: TokenRange;
      readonly variables: readonly number[];
    };

export interface Variable {
  readonly name: string;
  /** The name with its hygiene: a macro that a macro defines may have two variables spelled alike. */
  readonly key: string;
  readonly fragment: FragmentKind;
}

export interface Rule {
  readonly matcher: readonly MatcherStep[];
  readonly variables: readonly Variable[];
  readonly template: readonly Template[];
}

const fragmentKinds: readonly FragmentKind[] = [
  "block",
  "expr",
  "expr_2021",
  "ident",
  "item",
  "lifetime",
  "literal",
  "meta",
  "pat",
  "pat_param",
  "path",
  "stmt",
  "tt",
  "ty",
  "vis",
];

/** `tokens` are the macro's name and its one or two groups. Throws if a rule is malformed. */
export function readRules(tokens: Tokens): Rule[] {
  if (!isOpen(tokens.kind(1))) throw malformed("expected the macro's rules", 0);
  const second = tokens.afterTree(1);
  if (isOpen(tokens.kind(second))) return [new RuleReader(tokens).read(1, second)];
  const rules: Rule[] = [];
  const { start, end } = tokens.inside(1);
  for (let at = start; at < end; ) {
    // Rules for use as an attribute or a derive take no part in a call with `!`.
    const other = isWord(tokens.kind(at));
    while (other && at < end && !isOpen(tokens.kind(at))) at++;
    if (other) at = tokens.afterTree(at);
    if (!isOpen(tokens.kind(at)))
      throw malformed("invalid macro matcher; matchers must be contained in balanced delimiters", at);
    const arrow = tokens.afterTree(at);
    if (tokens.kind(arrow) !== Token.FatArrow)
      throw malformed(`expected \`=>\`, found ${describeToken(tokens, arrow)}`, arrow, arrow + 1, "expected `=>`");
    if (!isOpen(tokens.kind(arrow + 1))) throw malformed("macro rhs must be delimited", arrow + 1);
    if (!other) rules.push(new RuleReader(tokens).read(at, arrow + 1));
    at = tokens.afterTree(arrow + 1);
    if (tokens.kind(at) === Token.Semicolon || tokens.kind(at) === Token.Comma) at++;
    else if (at < end) throw malformed(`expected \`;\`, found ${describeToken(tokens, at)}`, at);
  }
  if (start === end) throw new ExpansionError("macros must contain at least one rule");
  return rules;
}

/** The text by which a matcher knows the token at `index`, all of it if rustc reads several characters as one. */
export function matchedText(tokens: Tokens, index: number): string {
  if (tokens.kinds[index] === Token.DollarCrate) return "$crate";
  if (!tokens.has(index, TokenFlag.Glued | TokenFlag.Raw)) return tokens.texts[index];
  return spellTokens(tokens, { start: index, end: tokens.afterTree(index) });
}

export const variableKey = (tokens: Tokens, index: number): string => tokens.text(index) + tokens.context(index).key;

export function malformed(message: string, start: number, end = start + 1, label?: string): ExpansionError {
  return new ExpansionError(message, { range: { start, end }, label, inDefinition: true });
}

const isOperator = (kind: Token): boolean => kind === Token.Star || kind === Token.Plus || kind === Token.Question;

/** Repetitions are read and transcribed by recursion. */
const repetitionLimit = 256;

class RuleReader {
  private readonly matcher: MatcherStep[] = [];
  private readonly variables: Variable[] = [];

  constructor(private readonly tokens: Tokens) {}

  read(matcher: number, transcriber: number): Rule {
    const { tokens } = this;
    this.readMatcher(tokens.inside(matcher), 0);
    this.add(Step.End, tokens.mate(matcher), tokens.mate(matcher) + 1, 0);
    return {
      matcher: this.matcher,
      variables: this.variables,
      template: this.readTemplate(tokens.inside(transcriber), [], 0),
    };
  }

  private add(
    step: Step,
    start: number,
    end: number,
    depth: number,
    operator = "",
    fragment: FragmentKind = "tt",
  ): MatcherStep {
    const literal = step === Step.Token || (step === Step.Again && end > start);
    const token = literal ? this.tokens.kind(start) : Token.End;
    const text = literal ? matchedText(this.tokens, start) : "";
    const firstVariable = this.variables.length;
    const added = { step, start, end, token, text, fragment, operator, firstVariable, endVariable: 0, depth, jump: 0 };
    this.matcher.push(added);
    return added;
  }

  private readMatcher({ start, end }: TokenRange, depth: number): void {
    const { tokens } = this;
    for (let at = start; at < end; ) {
      const kind = tokens.kind(at);
      const next = kind === Token.Dollar && at + 1 < end ? tokens.kind(at + 1) : Token.End;
      if (next === Token.OpenParen) at = this.readRepetition(at, depth);
      else if (next === Token.Crate) {
        Object.assign(this.add(Step.Token, at, at + 2, depth), { token: Token.DollarCrate, text: "$crate" });
        at += 2;
      } else if (isWord(next)) at = this.readVariable(at, depth);
      else {
        const after = isOpen(kind) ? at + 1 : tokens.afterTree(at);
        if (!isDoc(kind)) this.add(Step.Token, at, after, depth);
        at = after;
      }
    }
  }

  private readVariable(dollar: number, depth: number): number {
    const { tokens } = this;
    if (tokens.kind(dollar + 2) !== Token.Colon || !isWord(tokens.kind(dollar + 3))) {
      throw malformed("missing fragment specifier", dollar, dollar + 2);
    }
    const written = tokens.text(dollar + 3);
    let fragment = fragmentKinds.find((kind) => kind === written);
    if (fragment === undefined) throw malformed(`invalid fragment specifier \`${written}\``, dollar, dollar + 4);
    const { edition } = tokens.context(dollar + 3);
    if (fragment === "pat" && edition < 2021) fragment = "pat_param";
    if (fragment === "expr" && edition < 2024) fragment = "expr_2021";
    const key = variableKey(tokens, dollar + 1);
    if (this.variables.some((variable) => variable.key === key))
      throw malformed("duplicate matcher binding", dollar, dollar + 4, "duplicate binding");
    this.add(Step.Variable, dollar, dollar + 4, depth, "", fragment);
    this.variables.push({ name: tokens.text(dollar + 1), key, fragment });
    return dollar + 4;
  }

  private readRepetition(dollar: number, depth: number): number {
    const separator = this.separatorAfter(dollar + 1, depth);
    const operator = this.tokens.text(separator.end);
    const repeat = this.add(Step.Repeat, dollar, separator.end + 1, depth, operator);
    const body = this.matcher.length;
    this.readMatcher(this.tokens.inside(dollar + 1), depth + 1);
    if (separator.start === separator.end && this.mayBeEmpty(body)) {
      throw malformed("repetition matches empty token tree", dollar + 1, separator.start);
    }
    this.add(Step.Again, separator.start, separator.end, depth, operator).jump = body;
    repeat.jump = this.matcher.length;
    repeat.endVariable = this.variables.length;
    return separator.end + 1;
  }

  private mayBeEmpty(from: number): boolean {
    for (let at = from; at < this.matcher.length; at++) {
      const { step, operator, fragment, jump } = this.matcher[at];
      if (step === Step.Repeat && operator !== "+") at = jump - 1;
      else if (step !== Step.Variable || fragment !== "vis") return false;
    }
    return true;
  }

  /** The separator after a repetition's group. The operator follows it. */
  private separatorAfter(open: number, depth: number): TokenRange {
    const { tokens } = this;
    const start = tokens.afterTree(open);
    const end = isOperator(tokens.kind(start)) ? start : tokens.afterTree(start);
    const noOperator = "expected one of: `*`, `+`, or `?`";
    if (isClose(tokens.kind(start))) throw malformed(noOperator, open, start);
    if (!isOperator(tokens.kind(end))) throw malformed(noOperator, isClose(tokens.kind(end)) ? start : end);
    if (end > start && tokens.kind(end) === Token.Question)
      throw malformed("the `?` macro repetition operator does not take a separator", start, end);
    if (depth >= repetitionLimit) throw malformed(`repetitions are nested more than ${repetitionLimit} deep`, open);
    return { start, end };
  }

  private variableAt(index: number): number {
    const key = variableKey(this.tokens, index);
    return isWord(this.tokens.kind(index)) ? this.variables.findIndex((variable) => variable.key === key) : -1;
  }

  /** Adds the variables that the template uses to `used`. */
  private readTemplate({ start, end }: TokenRange, used: number[], depth: number): Template[] {
    const { tokens } = this;
    const template: Template[] = [];
    for (let at = start; at < end; ) {
      const next = tokens.kind(at) === Token.Dollar && at + 1 < end ? tokens.kind(at + 1) : Token.End;
      const variable = next === Token.End ? -1 : this.variableAt(at + 1);
      const variables: number[] = [];
      if (variable >= 0 || next === Token.Crate) {
        template.push(variable >= 0 ? { kind: "variable", at, variable } : { kind: "crate", at });
        if (variable >= 0) used.push(variable);
        at += 2;
      } else if (next === Token.OpenParen) {
        const separator = this.separatorAfter(at + 1, depth);
        const body = this.readTemplate(tokens.inside(at + 1), variables, depth + 1);
        template.push({ kind: "repeat", open: at + 1, body, separator, variables: [...new Set(variables)] });
        at = separator.end + 1;
      } else if (next === Token.OpenBrace) {
        for (let index = at + 2; index < tokens.mate(at + 1); index++) {
          if (tokens.kind(index) === Token.Dollar && this.variableAt(index + 1) >= 0)
            variables.push(this.variableAt(index + 1));
        }
        template.push({ kind: "expression", open: at + 1, variables });
        at = tokens.afterTree(at + 1);
      } else {
        // `$$` is one dollar sign.
        if (next === Token.Dollar) at++;
        const last = template.at(-1);
        if (last?.kind === "tokens" && last.end === at) last.end++;
        else template.push({ kind: "tokens", start: at, end: at + 1 });
        at++;
      }
      for (const inner of variables) used.push(inner);
    }
    return template;
  }
}
