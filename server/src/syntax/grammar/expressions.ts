// Operators, by precedence climbing.

import { isBlockLike, Kind } from "../node-kind.ts";
import { chainLimit, type Parser } from "../parser.ts";
import { describeToken } from "../print.ts";
import { isLiteral, isWord, Token } from "../token-kind.ts";
import { atom, matchArms } from "./atoms.ts";
import { outerAttributes } from "./attributes.ts";
import { atPath, genericArguments } from "./paths.ts";
import { type } from "./types.ts";

export enum Precedence {
  None,
  Assignment,
  Range,
  Or,
  And,
  Comparison,
  BitOr,
  BitXor,
  BitAnd,
  Shift,
  Sum,
  Product,
  Cast,
}

export function expression(parser: Parser): Kind {
  return operators(parser, Precedence.Assignment, true);
}

/** An expression before a block, where `Name {` starts no struct. */
export function condition(parser: Parser): Kind {
  return operators(parser, Precedence.Assignment, false);
}

/**
 * Parses operators that bind at least as tightly as `minimum`. At the start of a statement a block ends the
 * expression, and the result is then a block-like kind.
 */
export function operators(parser: Parser, minimum: Precedence, structs: boolean, statement = false): Kind {
  const start = parser.position;
  if (!parser.descend()) return Kind.MissingExpression;
  let kind = atRange(parser) ? range(parser, start, structs) : prefix(parser, structs, statement);
  let comparison = -1;
  for (let length = 0; !(statement && isBlockLike(kind)); length++) {
    const precedence = precedenceAt(parser);
    if (precedence < minimum || kind === Kind.MissingExpression) break;
    if (length > chainLimit) parser.giveUp(`this expression chains more than ${chainLimit} operators`);
    else if (precedence === Precedence.Range) kind = range(parser, start, structs);
    else if (precedence === Precedence.Cast) {
      parser.bump();
      type(parser, false);
      kind = parser.finish(Kind.Cast, start);
    } else {
      const assigns = precedence === Precedence.Assignment;
      if (precedence === Precedence.Comparison) {
        if (comparison >= 0) chainedComparison(parser, comparison);
        comparison = parser.position;
      }
      parser.position = parser.tokens.afterTree(parser.position);
      operators(parser, assigns ? precedence : precedence + 1, structs);
      kind = parser.finish(assigns ? Kind.Assignment : Kind.Binary, start);
    }
  }
  parser.ascend();
  return kind;
}

/** Most often a turbofish is missing, as in `Vec<u8>::new()`. rustc points at both operators. */
function chainedComparison(parser: Parser, first: number): void {
  const message = "comparison operators cannot be chained";
  for (const start of [first, parser.position])
    parser.errors.push({ message, start, end: parser.tokens.afterTree(start) });
}

function precedenceAt(parser: Parser): Precedence {
  switch (parser.kind) {
    case Token.Equals:
    case Token.OperatorEquals:
      return Precedence.Assignment;
    case Token.DotDot:
    case Token.DotDotEquals:
      return Precedence.Range;
    case Token.Pipe:
      return parser.glued() ? Precedence.Or : Precedence.BitOr;
    case Token.Ampersand:
      return parser.glued() ? Precedence.And : Precedence.BitAnd;
    case Token.EqualsEquals:
    case Token.BangEquals:
      return Precedence.Comparison;
    case Token.Less:
    case Token.Greater:
      if (!parser.glued() || parser.peek(1) !== parser.kind) return Precedence.Comparison;
      return parser.glued(1) ? Precedence.Assignment : Precedence.Shift;
    case Token.Caret:
      return Precedence.BitXor;
    case Token.Plus:
    case Token.Minus:
      return Precedence.Sum;
    case Token.Star:
    case Token.Slash:
    case Token.Percent:
      return Precedence.Product;
    case Token.As:
      return Precedence.Cast;
    default:
      return Precedence.None;
  }
}

function atRange(parser: Parser): boolean {
  return parser.at(Token.DotDot) || parser.at(Token.DotDotEquals);
}

function range(parser: Parser, start: number, structs: boolean): Kind {
  parser.bump();
  if (atOperand(parser, structs)) operators(parser, Precedence.Or, structs);
  return parser.finish(Kind.Range, start);
}

/** At the optional operand of a range or a jump. */
export function atOperand(parser: Parser, structs: boolean): boolean {
  return atExpression(parser) && (structs || !parser.at(Token.OpenBrace));
}

const expressionStarts: ReadonlySet<Token> = new Set([
  Token.OpenParen,
  Token.OpenBracket,
  Token.OpenBrace,
  Token.Bang,
  Token.Minus,
  Token.Star,
  Token.Pipe,
  Token.Ampersand,
  Token.DotDot,
  Token.DotDotEquals,
  Token.DotDotDot,
  Token.Lifetime,
  Token.Pound,
  Token.Async,
  Token.Do,
  Token.Box,
  Token.Break,
  Token.Continue,
  Token.False,
  Token.For,
  Token.Gen,
  Token.If,
  Token.Let,
  Token.Loop,
  Token.Match,
  Token.Move,
  Token.Return,
  Token.True,
  Token.Try,
  Token.Unsafe,
  Token.While,
  Token.Yield,
  Token.Const,
  Token.Static,
  Token.Underscore,
  Token.Become,
]);

export function atExpression(parser: Parser): boolean {
  if (atPath(parser) || isLiteral(parser.kind) || expressionStarts.has(parser.kind)) return true;
  return parser.atFragment("expr") || parser.atFragment("literal") || parser.atFragment("block");
}

function prefix(parser: Parser, structs: boolean, statement: boolean): Kind {
  const start = parser.position;
  switch (parser.kind) {
    case Token.Pound:
    case Token.OuterDoc: {
      outerAttributes(parser);
      if (parser.position === start) break;
      const inner = operand(parser, structs, statement);
      parser.finish(Kind.Attributed, start);
      return isBlockLike(inner) ? inner : Kind.Attributed;
    }
    case Token.Bang:
    case Token.Minus:
    case Token.Star:
      parser.bump();
      operand(parser, structs, false);
      return parser.finish(Kind.Unary, start);
    case Token.Ampersand: {
      parser.bump();
      const qualified = parser.peek(1) === Token.Const || parser.peek(1) === Token.Mut;
      if (qualified && (parser.atWord("raw") || parser.atWord("pin"))) parser.bump(2);
      else parser.eat(Token.Mut);
      operand(parser, structs, false);
      return parser.finish(Kind.Borrow, start);
    }
  }
  return postfix(parser, start, atom(parser, structs), statement);
}

function operand(parser: Parser, structs: boolean, statement: boolean): Kind {
  return operators(parser, Precedence.Cast + 1, structs, statement);
}

function postfix(parser: Parser, start: number, first: Kind, statement: boolean): Kind {
  let kind = first;
  for (let length = 0; kind !== Kind.MissingExpression; length++) {
    if (length > chainLimit) parser.giveUp(`this expression chains more than ${chainLimit} calls`);
    if (parser.eat(Token.Question)) kind = Kind.Try;
    else if (parser.eat(Token.Dot)) kind = afterDot(parser);
    else if (statement && isBlockLike(kind)) break;
    else if (parser.at(Token.OpenParen)) {
      callArguments(parser);
      kind = Kind.Call;
    } else if (parser.at(Token.OpenBracket)) {
      parser.group(expression, "an operator");
      kind = Kind.Index;
    } else break;
    parser.finish(kind, start);
  }
  return kind;
}

function afterDot(parser: Parser): Kind {
  const start = parser.position;
  if (parser.eat(Token.Await)) return Kind.Await;
  if (parser.at(Token.Match) && parser.peek(1) === Token.OpenBrace) {
    parser.bump();
    parser.gate("postfix_match", start);
    parser.group(matchArms);
    return Kind.Match;
  }
  if (parser.at(Token.Integer) || parser.at(Token.Float) || parser.atFragment("literal")) {
    parser.leaf(Kind.Name);
    // In `pair.0. field` the lexer took the second dot for a float's.
    return parser.tokens.text(start).endsWith(".") && isWord(parser.kind) ? afterDot(parser) : Kind.FieldAccess;
  }
  if (!parser.at(Token.Identifier)) {
    parser.error(`unexpected token: ${describeToken(parser.tokens, parser.position)}`);
    return Kind.FieldAccess;
  }
  parser.leaf(Kind.Name);
  if (parser.at(Token.PathSeparator) && parser.peek(1) === Token.Less) {
    parser.bump();
    genericArguments(parser);
  }
  if (!parser.at(Token.OpenParen)) return Kind.FieldAccess;
  callArguments(parser);
  return Kind.MethodCall;
}

function callArguments(parser: Parser): void {
  const start = parser.position;
  parser.group(expressionList);
  parser.finish(Kind.Arguments, start);
}

export function expressionList(parser: Parser): number {
  return parser.list(expression, commaAfterExpression);
}

/** rustc lists all that could have gone on with the expression, or ended its list. */
export function commaAfterExpression(parser: Parser): void {
  const afterPath = parser.peek(-1) === Token.Identifier && parser.peek(-2) !== Token.Dot ? ["!", "::", "{"] : [];
  const tokens = [",", ".", "?", parser.tokens.text(parser.groupEnd), ...afterPath].sort();
  parser.expectedOneOf([...tokens.map((text) => `\`${text}\``), "an operator"]);
}
