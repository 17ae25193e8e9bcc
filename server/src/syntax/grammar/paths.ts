// Names, paths and generic arguments.

import { Kind } from "../node-kind.ts";
import type { Parser } from "../parser.ts";
import { describeToken } from "../print.ts";
import { isLiteral, isOpen, isPathSegment, isWord, Token } from "../token-kind.ts";
import { atom } from "./atoms.ts";
import { bounds } from "./generics.ts";
import { literalExpression } from "./patterns.ts";
import { returnType, type } from "./types.ts";

export enum PathStyle {
  /** No generic arguments. */
  Module,
  /** Generic arguments need `::` before them. */
  Expression,
  Type,
}

export function name(parser: Parser): void {
  if (parser.at(Token.Identifier)) parser.leaf(Kind.Name);
  else if (!isWord(parser.kind) || parser.at(Token.Underscore)) parser.expected("identifier");
  else {
    const message = `expected identifier, found ${describeToken(parser.tokens, parser.position)}`;
    parser.error(message, undefined, undefined, message.replace(/ `.*/, ""));
  }
}

export function atPath(parser: Parser): boolean {
  const { kind } = parser;
  return isPathSegment(kind) || kind === Token.PathSeparator || kind === Token.Less || parser.atFragment("path");
}

export function path(parser: Parser, style: PathStyle): void {
  const start = parser.position;
  segments(parser, style);
  if (parser.position > start) parser.finish(Kind.Path, start);
}

function segments(parser: Parser, style: PathStyle): void {
  if (parser.atFragment("path") || parser.atFragment("ty")) {
    parser.group((inner) => segments(inner, PathStyle.Type));
    return;
  }
  if (parser.at(Token.Less) && style !== PathStyle.Module) {
    const start = parser.position;
    parser.bump();
    type(parser);
    if (parser.eat(Token.As)) path(parser, PathStyle.Type);
    parser.expect(Token.Greater, ">");
    parser.finish(Kind.QualifiedSelf, start);
    if (!parser.expect(Token.PathSeparator, "::")) return;
  } else parser.eat(Token.PathSeparator);
  while (segment(parser, style) && parser.at(Token.PathSeparator)) {
    if (style === PathStyle.Module && (parser.peek(1) === Token.Star || parser.peek(1) === Token.OpenBrace)) return;
    parser.bump();
  }
}

function segment(parser: Parser, style: PathStyle): boolean {
  const start = parser.position;
  if (!isPathSegment(parser.kind)) {
    parser.expected("identifier");
    return false;
  }
  parser.bump();
  if (style !== PathStyle.Module) {
    const turbofish =
      parser.at(Token.PathSeparator) && (parser.peek(1) === Token.Less || parser.peek(1) === Token.OpenParen);
    if (turbofish) parser.bump();
    if (turbofish || style === PathStyle.Type) {
      if (parser.at(Token.OpenParen)) parenthesizedArguments(parser);
      else if (parser.at(Token.Less) && !atComparison(parser)) genericArguments(parser);
    }
  }
  parser.finish(Kind.Segment, start);
  return true;
}

/** `<=` and `<<=` never open generic arguments. */
function atComparison(parser: Parser): boolean {
  return parser.glued() && (parser.peek(1) === Token.Equals || parser.glued(1));
}

function parenthesizedArguments(parser: Parser): void {
  const start = parser.position;
  parser.group((inner) =>
    inner.eat(Token.DotDot) ? inner.gate("return_type_notation", start, start + 3) : inner.list(type),
  );
  returnType(parser, false);
  parser.finish(Kind.ParenthesizedArguments, start);
}

export function genericArguments(parser: Parser): void {
  angleList(parser, Kind.GenericArguments, genericArgument);
}

/** `<element, ...>` from the `<` at the cursor. */
export function angleList(
  parser: Parser,
  kind: Kind,
  element: (parser: Parser) => void,
  start = parser.position,
): void {
  parser.bump();
  while (!parser.at(Token.Greater) && !parser.atEnd()) {
    element(parser);
    if (!parser.eat(Token.Comma)) break;
  }
  if (!parser.eat(Token.Greater)) parser.expected("one of `,` or `>`");
  parser.finish(kind, start);
}

function genericArgument(parser: Parser): void {
  const start = parser.position;
  if (parser.at(Token.Lifetime) && parser.peek(1) !== Token.Plus) parser.leaf(Kind.Lifetime);
  else if (parser.at(Token.Identifier) && atConstraint(parser)) {
    segment(parser, PathStyle.Type);
    if (parser.eat(Token.Colon)) bounds(parser);
    else if (parser.eat(Token.Equals)) typeOrConstant(parser);
    parser.finish(Kind.AssociatedConstraint, start);
  } else typeOrConstant(parser);
}

/** At `Name =`, `Name:` or the same with arguments after the name. */
function atConstraint(parser: Parser): boolean {
  const { tokens } = parser;
  let at = parser.position + 1;
  if (tokens.kind(at) === Token.OpenParen) at = tokens.mate(at) + 1;
  else if (tokens.kind(at) === Token.Less) {
    // Only a short list is searched, or deeply nested types would take quadratic time.
    let depth = 0;
    for (let steps = 0; steps === 0 || depth > 0; steps++) {
      const kind = tokens.kind(at);
      if (kind === Token.End || steps > 64) return false;
      if (kind === Token.Less) depth++;
      else if (kind === Token.Greater) depth--;
      at = isOpen(kind) ? tokens.mate(at) + 1 : at + 1;
    }
  }
  return tokens.kind(at) === Token.Equals || tokens.kind(at) === Token.Colon;
}

function typeOrConstant(parser: Parser): void {
  const { kind } = parser;
  const literal = isLiteral(kind) || kind === Token.Minus || kind === Token.True || kind === Token.False;
  const fragment = parser.atFragment("expr") || parser.atFragment("literal") || parser.atFragment("block");
  if (literal || fragment || kind === Token.OpenBrace || kind === Token.Const) constantArgument(parser);
  else type(parser);
}

/** An expression that can stand before a `>`. */
export function constantArgument(parser: Parser): void {
  if (parser.at(Token.Minus)) literalExpression(parser);
  else atom(parser, false);
}
