// Configuration predicates.
import { stringValue } from "../syntax/literals.ts";
import { Token } from "../syntax/token-kind.ts";
import type { TokenRange, Tokens } from "../syntax/tokens.ts";

/** The options that are set, each as `rustc --print cfg` prints it. */
export type CfgOptions = ReadonlySet<string>;

/** Beyond it a predicate is false: it is evaluated by recursion. */
const depthLimit = 1_000;

export function holds(tokens: Tokens, predicate: TokenRange, options: CfgOptions, depth = 0): boolean {
  const { start, end } = tokens.unwrap(predicate);
  if (start >= end || depth > depthLimit) return false;
  if (tokens.kind(start) === Token.True) return true;
  const name = tokens.text(start);
  if (start + 1 === end) return options.has(name);
  if (tokens.kind(start + 1) === Token.Equals) {
    return options.has(`${name}="${stringValue(tokens, { start: start + 2, end })}"`);
  }
  if (tokens.kind(start + 1) === Token.Comma) return holds(tokens, { start, end: start + 1 }, options, depth + 1);
  if (tokens.kind(start + 1) !== Token.OpenParen) return false;
  const operands = tokens.split(tokens.inside(start + 1));
  const test = (operand: TokenRange) => holds(tokens, operand, options, depth + 1);
  if (name === "all") return operands.every(test);
  if (name === "any") return operands.some(test);
  return name === "not" && operands.length === 1 && !test(operands[0]);
}
