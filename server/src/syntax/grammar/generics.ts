// Generic parameters, bounds and where clauses.
import { Kind } from "../node-kind.ts";
import type { Parser } from "../parser.ts";
import { isPathSegment, Token } from "../token-kind.ts";
import { outerAttributes } from "./attributes.ts";
import { angleList, constantArgument, name, PathStyle, path } from "./paths.ts";
import { atType, type } from "./types.ts";

export function generics(parser: Parser): void {
  if (parser.at(Token.Less)) angleList(parser, Kind.Generics, genericParameter);
}

/** Tells `<T>` that declares parameters from the `<T as Trait>` of a path. */
export function atGenerics(parser: Parser, ahead = 0): boolean {
  if (parser.peek(ahead) !== Token.Less) return false;
  const first = parser.peek(ahead + 1);
  if (first === Token.Greater || first === Token.Pound || first === Token.Const || first === Token.OuterDoc)
    return true;
  const second = parser.peek(ahead + 2);
  const declares =
    second === Token.Greater || second === Token.Comma || second === Token.Colon || second === Token.Equals;
  return (first === Token.Lifetime || first === Token.Identifier) && declares;
}

export function binder(parser: Parser): void {
  if (!parser.at(Token.For) || parser.peek(1) !== Token.Less) return;
  const start = parser.position;
  parser.bump();
  angleList(parser, Kind.Binder, genericParameter, start);
}

function genericParameter(parser: Parser): void {
  const start = parser.position;
  outerAttributes(parser);
  if (parser.at(Token.Lifetime)) {
    parser.leaf(Kind.Name);
    if (parser.eat(Token.Colon)) bounds(parser);
    parser.finish(Kind.LifetimeParameter, start);
  } else if (parser.eat(Token.Const)) {
    name(parser);
    parser.expect(Token.Colon, ":");
    type(parser);
    if (parser.eat(Token.Equals)) constantArgument(parser);
    parser.finish(Kind.ConstParameter, start);
  } else if (parser.at(Token.Identifier)) {
    name(parser);
    if (parser.eat(Token.Colon)) bounds(parser);
    if (parser.eat(Token.Equals)) type(parser);
    parser.finish(Kind.TypeParameter, start);
  } else parser.expected("one of `#`, `>`, `const`, identifier, or lifetime");
}

export function bounds(parser: Parser, allowPlus = true): void {
  const start = parser.position;
  while (atBound(parser)) {
    bound(parser);
    if (!allowPlus || !parser.eat(Token.Plus)) break;
  }
  if (parser.position > start) parser.finish(Kind.Bounds, start);
}

/** The bounds after a first one that was read as a type's start: `Trait + Send`. */
export function moreBounds(parser: Parser, start: number): void {
  while (parser.eat(Token.Plus) && atBound(parser)) bound(parser);
  parser.finish(Kind.Bounds, start);
}

function atBound(parser: Parser): boolean {
  switch (parser.kind) {
    case Token.Lifetime:
    case Token.PathSeparator:
    case Token.Question:
    case Token.Bang:
    case Token.Tilde:
    case Token.For:
    case Token.OpenParen:
    case Token.Const:
    case Token.Async:
    case Token.Use:
      return true;
    case Token.OpenBracket:
      return parser.peek(1) === Token.Const;
    default:
      return isPathSegment(parser.kind) || parser.atFragment("path") || parser.atFragment("ty");
  }
}

function bound(parser: Parser): void {
  const start = parser.position;
  if (parser.at(Token.Lifetime)) parser.leaf(Kind.Lifetime);
  else if (parser.at(Token.OpenParen)) parser.group(bound);
  else if (parser.eat(Token.Use)) {
    const capture = (inner: Parser) => (inner.at(Token.Lifetime) ? inner.leaf(Kind.Lifetime) : type(inner));
    if (parser.at(Token.Less)) angleList(parser, Kind.UseBound, capture, start);
    else parser.expected("`<`");
  } else if (parser.descend()) {
    binder(parser);
    const modifiers = parser.position;
    if (parser.at(Token.OpenBracket)) parser.position = parser.tokens.afterTree(modifiers);
    parser.eat(Token.Tilde);
    parser.eat(Token.Const);
    if (parser.position > modifiers) parser.gate("const_trait_impl", modifiers);
    if (parser.eat(Token.Async)) parser.gate("async_trait_bounds", parser.position - 1);
    if (!parser.eat(Token.Question)) parser.eat(Token.Bang);
    binder(parser);
    path(parser, PathStyle.Type);
    parser.finish(Kind.TraitBound, start);
    parser.ascend();
  }
}

export function whereClause(parser: Parser): void {
  const start = parser.position;
  if (!parser.eat(Token.Where)) return;
  while (parser.at(Token.Lifetime) || parser.at(Token.Pound) || atType(parser)) {
    const predicate = parser.position;
    outerAttributes(parser);
    binder(parser);
    if (parser.at(Token.Lifetime)) parser.leaf(Kind.Lifetime);
    else type(parser);
    if (parser.expect(Token.Colon, ":")) bounds(parser);
    parser.finish(Kind.WherePredicate, predicate);
    if (!parser.eat(Token.Comma)) break;
  }
  parser.finish(Kind.Where, start);
}
