// Blocks and statements.
import { isBlockLike, Kind } from "../node-kind.ts";
import type { Parser } from "../parser.ts";
import { describeToken } from "../print.ts";
import { isPathSegment, Token } from "../token-kind.ts";
import { macroInput } from "./atoms.ts";
import { innerAttributes, misplacedInnerAttributes, outerAttributes } from "./attributes.ts";
import { expression, operators, Precedence } from "./expressions.ts";
import { itemAfterAttributes } from "./items.ts";
import { PathStyle, path } from "./paths.ts";
import { pattern } from "./patterns.ts";
import { type } from "./types.ts";

export function atBlock(parser: Parser): boolean {
  return parser.at(Token.OpenBrace) || parser.atFragment("block");
}

export function block(parser: Parser): Kind {
  const start = parser.position;
  if (!atBlock(parser)) {
    parser.expected("`{`");
    return Kind.MissingExpression;
  }
  parser.group(blockContents);
  return parser.finish(Kind.Block, start);
}

function blockContents(parser: Parser): void {
  if (parser.peek(-1) === Token.OpenInvisible) parser.group(blockContents);
  else {
    innerAttributes(parser);
    statements(parser);
  }
}

export function statements(parser: Parser): void {
  while (!parser.atEnd()) {
    const start = parser.position;
    if (parser.eat(Token.Semicolon)) continue;
    statement(parser, true);
    if (parser.position === start) parser.leaf(Kind.Error);
  }
}

/** A `stmt` fragment is parsed without its semicolon. */
export function statement(parser: Parser, terminated: boolean): void {
  misplacedInnerAttributes(parser);
  const start = parser.position;
  const kind = statementContents(parser, terminated);
  if (parser.position > start) parser.finish(kind, start);
}

function statementContents(parser: Parser, terminated: boolean): Kind {
  const attributes = parser.position;
  outerAttributes(parser);
  const start = parser.position;
  if (parser.atFragment("stmt")) {
    let kind = Kind.Error;
    parser.group(() => {
      kind = statementContents(parser, false);
    });
    if (terminated) parser.eat(Token.Semicolon);
    return kind;
  }
  if (parser.at(Token.Let) || (parser.at(Token.Super) && parser.peek(1) === Token.Let)) {
    letContents(parser);
    if (terminated) semicolon(parser);
    return Kind.Let;
  }
  if (atMacroStatement(parser, terminated)) {
    path(parser, PathStyle.Module);
    macroInput(parser);
    if (terminated) parser.eat(Token.Semicolon);
    return Kind.MacroCall;
  }
  const item = itemAfterAttributes(parser, true);
  if (item !== undefined) return item;
  if (start > attributes && parser.atEnd() && parser.peek(-1) === Token.OuterDoc) {
    parser.error("found a documentation comment that doesn't document anything", start - 1, start, undefined, "E0585");
    return Kind.Error;
  }
  if (!terminated && parser.eat(Token.Semicolon)) return Kind.Error;
  const kind = operators(parser, Precedence.Assignment, true, true);
  if (terminated && !parser.eat(Token.Semicolon) && !isBlockLike(kind) && !parser.atEnd()) semicolon(parser);
  return Kind.ExpressionStatement;
}

export function semicolon(parser: Parser): void {
  if (!parser.eat(Token.Semicolon))
    parser.missing(`expected \`;\`, found ${describeToken(parser.tokens, parser.position)}`);
}

function letContents(parser: Parser): void {
  if (parser.eat(Token.Super)) parser.gate("super_let", parser.position - 1);
  parser.bump();
  pattern(parser);
  if (parser.eat(Token.Colon)) type(parser);
  if (!parser.eat(Token.Equals)) return;
  expression(parser);
  const start = parser.position;
  if (!parser.eat(Token.Else)) return;
  block(parser);
  parser.finish(Kind.Else, start);
}

/** A call that is a whole statement may expand to any statements. One that ends a block is an expression. */
function atMacroStatement(parser: Parser, terminated: boolean): boolean {
  const { tokens } = parser;
  let at = parser.position;
  if (parser.atFragment("path")) at = tokens.afterTree(at);
  else {
    if (tokens.kind(at) === Token.PathSeparator) at++;
    while (isPathSegment(tokens.kind(at)) && tokens.kind(at + 1) === Token.PathSeparator) at += 2;
    if (!isPathSegment(tokens.kind(at++))) return false;
  }
  const open = tokens.kind(at + 1);
  if (tokens.kind(at) !== Token.Bang || open < Token.OpenParen || open > Token.OpenBrace) return false;
  const after = tokens.kind(tokens.afterTree(at + 1));
  if (open === Token.OpenBrace) return after !== Token.Dot && after !== Token.Question;
  return after === Token.Semicolon || after === Token.End || (!terminated && after === Token.CloseInvisible);
}
