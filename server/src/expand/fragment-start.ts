// Which tokens can start each kind of fragment. A rule is given up at any other, and committed to at these.
import { atExpression } from "../syntax/grammar/expressions.ts";
import { atType } from "../syntax/grammar/types.ts";
import { Depth, Parser } from "../syntax/parser.ts";
import { isClose, isLiteral, isWord, Token } from "../syntax/token-kind.ts";
import type { Tokens } from "../syntax/tokens.ts";
import type { FragmentKind } from "./rules.ts";

const patternStarts: ReadonlySet<Token> = new Set([
  Token.OpenParen,
  Token.OpenBracket,
  Token.Ampersand,
  Token.Minus,
  Token.DotDot,
  Token.DotDotDot,
  Token.DotDotEquals,
  Token.PathSeparator,
  Token.Less,
]);

export function mayBegin(fragment: FragmentKind, tokens: Tokens, at: number): boolean {
  const kind = tokens.kind(at);
  const captured = kind === Token.OpenInvisible ? tokens.text(at) : "";
  switch (fragment) {
    case "tt":
    case "item":
    case "stmt":
      return !isClose(kind);
    case "ident":
      return isWord(kind) && kind !== Token.Underscore;
    case "lifetime":
      return kind === Token.Lifetime;
    case "expr":
    case "expr_2021":
      if (fragment === "expr_2021" && (kind === Token.Const || kind === Token.Underscore)) return false;
      return kind !== Token.Let && atExpression(new Parser(tokens, Depth.Surface, at));
    case "ty":
      return atType(new Parser(tokens, Depth.Surface, at));
    case "literal":
      return kind === Token.Minus || isCapturedLiteral(tokens, at);
    case "vis":
      return kind === Token.Comma || isWord(kind) || captured !== "" || mayBegin("ty", tokens, at);
    case "block":
      return kind === Token.OpenBrace || ["block", "stmt", "expr", "literal"].includes(captured);
    case "path":
    case "meta":
      return kind === Token.PathSeparator || isWord(kind) || !["", "item", "block", "vis"].includes(captured);
    case "pat":
    case "pat_param":
      if (kind === Token.Pipe) return fragment === "pat";
      if (captured !== "") return !["item", "block", "vis", "stmt"].includes(captured);
      if (kind === Token.Ref || kind === Token.Mut || isLiteral(kind) || patternStarts.has(kind)) return true;
      return isWord(kind) && atExpression(new Parser(tokens, Depth.Surface, at));
  }
}

/** A literal, or a captured expression that is nothing more. */
function isCapturedLiteral(tokens: Tokens, at: number): boolean {
  const { start, end } = tokens.unwrap({ start: at, end: tokens.afterTree(at) });
  if (start > at && tokens.kind(start) === Token.Minus) {
    return tokens.afterTree(start + 1) === end && isCapturedLiteral(tokens, start + 1);
  }
  const kind = tokens.kind(start);
  return end === start + 1 && (isLiteral(kind) || kind === Token.True || kind === Token.False);
}
