// Configuration predicates.
import { stringValue } from "../syntax/literals.ts";
import { Token } from "../syntax/token-kind.ts";
import type { TokenRange, Tokens } from "../syntax/tokens.ts";

/** The options that are set, each as `rustc --print cfg` prints it. */
export type CfgOptions = ReadonlySet<string>;

/** An option that no crate can set. With it, `#[cfg]` removes nothing. */
export const keepsAll = "*";

/** Beyond it a predicate is false: it is evaluated by recursion. */
const depthLimit = 1_000;

/** An invalid predicate removes nothing. */
export function holds(tokens: Tokens, predicate: TokenRange, options: CfgOptions): boolean {
  return evaluate(tokens, predicate, options, [], 0) ?? true;
}

/** The calls in a predicate that are none of `all`, `any` and `not`. */
export function invalidPredicates(tokens: Tokens, predicate: TokenRange): TokenRange[] {
  const invalid: TokenRange[] = [];
  evaluate(tokens, predicate, new Set(), invalid, 0);
  return invalid;
}

/** The unstable predicates. Their value is not known, so they count as false. */
const unstable: readonly string[] = ["version", "target"];

function evaluate(
  tokens: Tokens,
  predicate: TokenRange,
  options: CfgOptions,
  invalid: TokenRange[],
  depth: number,
): boolean | undefined {
  const { start, end } = tokens.unwrap(predicate);
  if (start >= end || depth > depthLimit) return false;
  if (tokens.kind(start) === Token.True) return true;
  if (end > start + 1 && tokens.kind(end - 1) === Token.Comma)
    return evaluate(tokens, { start, end: end - 1 }, options, invalid, depth + 1);
  const name = tokens.text(start);
  if (start + 1 === end) return options.has(name);
  if (tokens.kind(start + 1) === Token.Equals)
    return options.has(`${name}="${stringValue(tokens, { start: start + 2, end })}"`);
  if (tokens.kind(start + 1) !== Token.OpenParen || unstable.includes(name)) return false;
  if (name !== "all" && name !== "any" && name !== "not") {
    invalid.push({ start, end });
    return undefined;
  }
  const values = tokens
    .split(tokens.inside(start + 1))
    .map((operand) => evaluate(tokens, operand, options, invalid, depth + 1));
  if (name === "not") return values.length === 1 && values[0] !== undefined ? !values[0] : undefined;
  return name === "all" ? !values.includes(false) : values.includes(true);
}
