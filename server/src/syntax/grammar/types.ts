// Types.
import { Kind } from "../node-kind.ts";
import type { Parser } from "../parser.ts";
import { isPathSegment, Token } from "../token-kind.ts";
import { builtin, macroInput } from "./atoms.ts";
import { outerAttributes } from "./attributes.ts";
import { expression } from "./expressions.ts";
import { abi } from "./functions.ts";
import { binder, bounds, moreBounds } from "./generics.ts";
import { atPath, PathStyle, path } from "./paths.ts";

export function type(parser: Parser, allowPlus = true): void {
  const start = parser.position;
  if (!parser.descend()) return;
  parser.finish(typeContents(parser, start, allowPlus), start);
  parser.ascend();
}

export function returnType(parser: Parser, allowPlus = true): void {
  const start = parser.position;
  if (!parser.eat(Token.Arrow)) return;
  type(parser, allowPlus);
  parser.finish(Kind.ReturnType, start);
}

export function atType(parser: Parser): boolean {
  switch (parser.kind) {
    case Token.OpenParen:
    case Token.OpenBracket:
    case Token.Bang:
    case Token.Star:
    case Token.Ampersand:
    case Token.Question:
    case Token.Lifetime:
    case Token.Underscore:
    case Token.For:
    case Token.Impl:
    case Token.Dyn:
    case Token.Fn:
    case Token.Unsafe:
    case Token.Extern:
      return true;
    default:
      return atPath(parser) || parser.atFragment("ty");
  }
}

function typeContents(parser: Parser, start: number, allowPlus: boolean): Kind {
  switch (parser.kind) {
    case Token.OpenParen:
      return parenthesized(parser, start, allowPlus);
    case Token.OpenBracket: {
      let kind = Kind.SliceType;
      parser.group((inner) => {
        type(inner);
        if (!inner.eat(Token.Semicolon)) return;
        kind = Kind.ArrayType;
        expression(inner);
      }, "`;`");
      return kind;
    }
    case Token.Bang:
      parser.bump();
      return Kind.NeverType;
    case Token.Underscore:
      parser.bump();
      return Kind.InferredType;
    case Token.Star:
      parser.bump();
      if (!parser.eat(Token.Const) && !parser.eat(Token.Mut)) {
        parser.error("expected `mut` or `const` keyword in raw pointer type", start);
      }
      type(parser, false);
      return Kind.PointerType;
    case Token.Ampersand:
      parser.bump();
      if (parser.at(Token.Lifetime)) parser.leaf(Kind.Lifetime);
      if (parser.atWord("pin") && (parser.peek(1) === Token.Mut || parser.peek(1) === Token.Const)) parser.bump(2);
      else parser.eat(Token.Mut);
      type(parser, false);
      return Kind.ReferenceType;
    case Token.Impl:
      parser.bump();
      bounds(parser, allowPlus);
      return Kind.ImplType;
    case Token.Dyn:
      return dynamic(parser, allowPlus);
    case Token.Lifetime:
    case Token.Question:
      if (parser.at(Token.Lifetime) && parser.peek(1) !== Token.Plus) break;
      bounds(parser, allowPlus);
      return Kind.DynType;
    case Token.For:
    case Token.Fn:
    case Token.Unsafe:
    case Token.Extern:
      return functionOrBound(parser, start, allowPlus);
    default:
      if (parser.atFragment("ty")) {
        parser.group(type);
        return Kind.GroupType;
      }
      if (parser.atWord("dyn") && atBareBound(parser.peek(1))) return dynamic(parser, allowPlus);
      if (parser.atWord("builtin") && parser.peek(1) === Token.Pound) {
        builtin(parser);
        return Kind.InferredType;
      }
      if (atPath(parser)) return pathType(parser, start, allowPlus);
  }
  parser.expected("type");
  return Kind.MissingType;
}

/** In edition 2015, `dyn` is a keyword only before something that cannot continue a path. */
function atBareBound(next: Token): boolean {
  const opens = next === Token.OpenParen || next === Token.OpenInvisible;
  return isPathSegment(next) || opens || next === Token.Lifetime || next === Token.Question || next === Token.For;
}

function dynamic(parser: Parser, allowPlus: boolean): Kind {
  parser.bump();
  bounds(parser, allowPlus);
  return Kind.DynType;
}

function parenthesized(parser: Parser, start: number, allowPlus: boolean): Kind {
  if (allowPlus && parser.tokens.kind(parser.tokens.afterTree(start)) === Token.Plus) {
    bounds(parser);
    return Kind.DynType;
  }
  let count = 0;
  parser.group((inner) => {
    count = inner.list(type);
  });
  return count === 1 ? Kind.GroupType : Kind.TupleType;
}

function pathType(parser: Parser, start: number, allowPlus: boolean): Kind {
  path(parser, PathStyle.Type);
  if (macroInput(parser)) return Kind.MacroType;
  return allowPlus && parser.at(Token.Plus) ? bareTraitObject(parser, start, true) : Kind.PathType;
}

function bareTraitObject(parser: Parser, start: number, allowPlus: boolean): Kind {
  parser.finish(Kind.TraitBound, start);
  if (allowPlus) moreBounds(parser, start);
  else parser.finish(Kind.Bounds, start);
  return Kind.DynType;
}

function functionOrBound(parser: Parser, start: number, allowPlus: boolean): Kind {
  binder(parser);
  if (atPath(parser)) {
    path(parser, PathStyle.Type);
    return bareTraitObject(parser, start, allowPlus);
  }
  parser.eat(Token.Unsafe);
  abi(parser);
  if (!parser.expect(Token.Fn, "fn")) return Kind.MissingType;
  const parameters = parser.position;
  if (parser.at(Token.OpenParen)) {
    parser.group((inner) => inner.list(pointerParameter));
    parser.finish(Kind.Parameters, parameters);
  } else parser.expected("`(`");
  returnType(parser, false);
  return Kind.FunctionType;
}

/** The names in `fn(name: Type)` bind nothing. */
function pointerParameter(parser: Parser): void {
  const start = parser.position;
  outerAttributes(parser);
  if ((parser.at(Token.Identifier) || parser.at(Token.Underscore)) && parser.peek(1) === Token.Colon) parser.bump(2);
  if (!parser.eat(Token.DotDotDot)) type(parser);
  if (parser.position > start) parser.finish(Kind.Parameter, start);
}
