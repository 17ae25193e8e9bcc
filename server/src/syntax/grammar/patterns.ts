// Patterns.
import { Kind } from "../node-kind.ts";
import type { Parser } from "../parser.ts";
import { isLiteral, Token } from "../token-kind.ts";
import { atom, builtin, macroInput } from "./atoms.ts";
import { outerAttributes } from "./attributes.ts";
import { atPath, name, PathStyle, path } from "./paths.ts";

/** A pattern that may have alternatives. */
export function pattern(parser: Parser): void {
  const start = parser.position;
  parser.eat(Token.Pipe);
  singlePattern(parser);
  if (!parser.at(Token.Pipe) || parser.glued()) return;
  while (parser.eat(Token.Pipe)) singlePattern(parser);
  parser.finish(Kind.OrPattern, start);
}

export function singlePattern(parser: Parser): void {
  const start = parser.position;
  if (!parser.descend()) return;
  const kind = parser.finish(patternContents(parser), start);
  if ((kind === Kind.LiteralPattern || kind === Kind.PathPattern) && atRangeOperator(parser.kind)) {
    parser.bump();
    rangeEnd(parser);
    parser.finish(Kind.RangePattern, start);
  }
  parser.ascend();
}

export function literalPattern(parser: Parser): void {
  if (atLiteral(parser)) literalExpression(parser);
  else parser.expected("literal");
}

/** A literal, perhaps negated. */
export function literalExpression(parser: Parser): void {
  const start = parser.position;
  const negated = parser.eat(Token.Minus);
  atom(parser, false);
  if (negated) parser.finish(Kind.Unary, start);
}

function atLiteral(parser: Parser): boolean {
  const { kind } = parser;
  if (isLiteral(kind) || kind === Token.Minus || kind === Token.True || kind === Token.False) return true;
  return parser.atFragment("literal") || parser.atFragment("expr");
}

function atRangeOperator(kind: Token): boolean {
  return kind === Token.DotDot || kind === Token.DotDotEquals || kind === Token.DotDotDot;
}

function rangeEnd(parser: Parser): boolean {
  const start = parser.position;
  if (atLiteral(parser)) {
    literalExpression(parser);
    parser.finish(Kind.LiteralPattern, start);
  } else if (atPath(parser)) {
    path(parser, PathStyle.Expression);
    parser.finish(Kind.PathPattern, start);
  }
  return parser.position > start;
}

function patternContents(parser: Parser): Kind {
  const start = parser.position;
  switch (parser.kind) {
    case Token.Underscore:
      parser.bump();
      return Kind.WildcardPattern;
    case Token.Bang:
      parser.bump();
      parser.gate("never_patterns", start);
      return Kind.WildcardPattern;
    case Token.Ampersand:
      parser.bump();
      parser.eat(Token.Mut);
      singlePattern(parser);
      return Kind.ReferencePattern;
    case Token.Box:
      parser.bump();
      singlePattern(parser);
      parser.gate("box_patterns", start);
      return Kind.BoxPattern;
    case Token.OpenParen: {
      let single = false;
      parser.group((inner) => {
        single = inner.list(pattern) === 1 && inner.latestKind !== Kind.RestPattern;
      });
      return single ? Kind.GroupPattern : Kind.TuplePattern;
    }
    case Token.OpenBracket:
      parser.group(patternList);
      return Kind.SlicePattern;
    case Token.DotDot:
    case Token.DotDotEquals:
    case Token.DotDotDot:
      parser.bump();
      return rangeEnd(parser) ? Kind.RangePattern : Kind.RestPattern;
    case Token.Ref:
    case Token.Mut:
      return binding(parser);
    case Token.Identifier:
      if (parser.peek(1) === Token.Pound && parser.atWord("builtin")) {
        builtin(parser);
        return Kind.BoxPattern;
      }
      return continuesPath(parser.peek(1)) ? pathPattern(parser) : binding(parser);
    default:
      if (parser.atFragment("pat") || parser.atFragment("pat_param")) {
        parser.group(pattern);
        return Kind.GroupPattern;
      }
      if (atLiteral(parser)) {
        literalExpression(parser);
        return Kind.LiteralPattern;
      }
      if (atPath(parser) || parser.atFragment("ty")) return pathPattern(parser);
      parser.expected("pattern");
      return Kind.MissingPattern;
  }
}

function continuesPath(next: Token): boolean {
  const opens = next === Token.OpenParen || next === Token.OpenBrace;
  return opens || next === Token.PathSeparator || next === Token.Bang || atRangeOperator(next);
}

function patternList(parser: Parser): void {
  parser.list(pattern);
}

function binding(parser: Parser): Kind {
  parser.eat(Token.Mut);
  if (parser.eat(Token.Ref)) parser.eat(Token.Mut);
  name(parser);
  if (parser.eat(Token.At)) singlePattern(parser);
  return Kind.Binding;
}

function pathPattern(parser: Parser): Kind {
  path(parser, PathStyle.Expression);
  if (macroInput(parser)) return Kind.MacroPattern;
  if (parser.at(Token.OpenParen)) {
    parser.group(patternList);
    return Kind.TupleStructPattern;
  }
  if (!parser.at(Token.OpenBrace)) return Kind.PathPattern;
  parser.group((inner) => inner.list(fieldPattern));
  return Kind.StructPattern;
}

function fieldPattern(parser: Parser): void {
  const start = parser.position;
  outerAttributes(parser);
  if (parser.eat(Token.DotDot)) {
    parser.finish(Kind.RestPattern, start);
    return;
  }
  if ((parser.at(Token.Identifier) || parser.at(Token.Integer)) && parser.peek(1) === Token.Colon) {
    parser.leaf(Kind.Name);
    parser.bump();
    pattern(parser);
  } else singlePattern(parser);
  if (parser.position > start) parser.finish(Kind.FieldPattern, start);
}
