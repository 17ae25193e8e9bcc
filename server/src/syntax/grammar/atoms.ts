// The expressions that start with no operator: literals, paths, groups, closures and control flow.
import { isBlockLike, Kind } from "../node-kind.ts";
import type { Parser } from "../parser.ts";
import { isLiteral, isOpen, isWord, Token } from "../token-kind.ts";
import { innerAttributes, outerAttributes } from "./attributes.ts";
import {
  atOperand,
  commaAfterExpression,
  condition,
  expression,
  expressionList,
  operators,
  Precedence,
} from "./expressions.ts";
import { atGenerics, binder } from "./generics.ts";
import { atPath, PathStyle, path } from "./paths.ts";
import { pattern, singlePattern } from "./patterns.ts";
import { atBlock, block } from "./statements.ts";
import { returnType, type } from "./types.ts";

export function atom(parser: Parser, structs: boolean): Kind {
  const start = parser.position;
  const { kind } = parser;
  if (kind === Token.Identifier) {
    if (parser.peek(1) === Token.Pound && parser.atWord("builtin")) return parser.finish(builtin(parser), start);
    return parser.finish(pathExpression(parser, structs), start);
  }
  if (isLiteral(kind) || kind === Token.True || kind === Token.False) return parser.leaf(Kind.Literal);
  if (atBlock(parser)) return block(parser);
  if (parser.atFragment("expr") || parser.atFragment("literal")) {
    let inner = Kind.Group;
    parser.group(() => {
      inner = expression(parser);
    });
    parser.finish(Kind.Group, start);
    // A captured block needs no semicolon either.
    return isBlockLike(inner) ? inner : Kind.Group;
  }
  return parser.finish(keywordExpression(parser, structs), start);
}

/** After a path: takes `!` and a group, if they are there. */
export function macroInput(parser: Parser): boolean {
  if (!parser.at(Token.Bang) || !isOpen(parser.peek(1)) || parser.peek(1) === Token.OpenInvisible) return false;
  parser.bump();
  parser.leaf(Kind.TokenTree);
  return true;
}

/** `builtin # name(...)`, which std's macros expand to. */
export function builtin(parser: Parser): Kind {
  const start = parser.position;
  parser.bump(2);
  const name = parser.tokens.text(parser.position);
  if (parser.eat(Token.Identifier) && parser.at(Token.OpenParen)) {
    parser.group((inner) => {
      if (name === "deref") pattern(inner);
      else if (name === "offset_of" || name === "field_of") type(inner);
      else if (name === "format_args" || name === "asm") expressionList(inner);
      else {
        expression(inner);
        if (name === "type_ascribe" && inner.eat(Token.Comma)) type(inner);
      }
      inner.skipRest();
    });
  } else parser.expected("identifier after `builtin #`");
  parser.gate("builtin_syntax", start);
  return Kind.Builtin;
}

function keywordExpression(parser: Parser, structs: boolean): Kind {
  const start = parser.position;
  if (atClosure(parser)) return closure(parser, structs);
  switch (parser.kind) {
    case Token.OpenParen: {
      let count = 0;
      parser.group((inner) => {
        count = expressionList(inner);
      });
      return count === 1 ? Kind.Group : Kind.Tuple;
    }
    case Token.OpenBracket:
      return array(parser);
    case Token.If:
      return conditional(parser);
    case Token.Match:
      parser.bump();
      condition(parser);
      if (parser.at(Token.OpenBrace)) parser.group(matchArms);
      else parser.expected("`{`");
      return Kind.Match;
    case Token.Lifetime:
      if (parser.peek(1) !== Token.Colon) break;
      parser.leaf(Kind.Lifetime);
      parser.bump();
      parser.finish(Kind.Label, start);
      return loop(parser);
    case Token.Loop:
    case Token.While:
    case Token.For:
      return loop(parser);
    case Token.Unsafe:
      return blockAfterKeyword(parser, Kind.MarkedBlock);
    case Token.Const:
      return blockAfterKeyword(parser, Kind.ConstBlock);
    case Token.Try:
      if (parser.peek(1) === Token.Identifier && parser.atWord("bikeshed", 1)) {
        parser.bump(2);
        type(parser);
        block(parser);
      } else blockAfterKeyword(parser, Kind.TryBlock);
      parser.gate("try_blocks", start);
      return Kind.TryBlock;
    case Token.Async:
    case Token.Gen:
      parser.eat(Token.Async);
      if (parser.eat(Token.Gen)) parser.gate("gen_blocks", start);
      parser.eat(Token.Move);
      block(parser);
      return Kind.AsyncBlock;
    case Token.Let:
      parser.bump();
      pattern(parser);
      if (parser.expect(Token.Equals, "=")) operators(parser, Precedence.Comparison, structs);
      return Kind.LetCondition;
    case Token.Break:
    case Token.Continue:
    case Token.Return:
    case Token.Become:
    case Token.Yield:
    case Token.Do:
      return jump(parser, structs);
    case Token.Underscore:
      parser.bump();
      return Kind.Underscore;
    default:
      if (atPath(parser) || parser.atFragment("ty")) return pathExpression(parser, structs);
  }
  // A macro leaves a variable that it does not know as it is, and rustc shows all of it.
  parser.expected("expression", parser.at(Token.Dollar) && isWord(parser.peek(1)) ? 2 : 1);
  return Kind.MissingExpression;
}

function blockAfterKeyword(parser: Parser, kind: Kind): Kind {
  parser.bump();
  block(parser);
  return kind;
}

function pathExpression(parser: Parser, structs: boolean): Kind {
  path(parser, PathStyle.Expression);
  if (macroInput(parser)) return Kind.MacroExpression;
  if (!structs || !parser.at(Token.OpenBrace)) return Kind.PathExpression;
  parser.group((inner) => inner.list(fieldValue, commaAfterExpression));
  return Kind.StructExpression;
}

function fieldValue(parser: Parser): void {
  const start = parser.position;
  outerAttributes(parser);
  if (parser.eat(Token.DotDot)) {
    if (!parser.atEnd()) expression(parser);
    parser.finish(Kind.StructBase, start);
    return;
  }
  if ((parser.at(Token.Identifier) || parser.at(Token.Integer)) && parser.peek(1) === Token.Colon) {
    parser.leaf(Kind.Name);
    parser.bump();
    expression(parser);
  } else if (parser.at(Token.Identifier)) {
    const shorthand = parser.position;
    parser.leaf(Kind.Segment);
    parser.finish(Kind.Path, shorthand);
    parser.finish(Kind.PathExpression, shorthand);
  } else parser.expected("identifier");
  if (parser.position > start) parser.finish(Kind.FieldValue, start);
}

function array(parser: Parser): Kind {
  let kind = Kind.Array;
  parser.group((inner) => {
    if (inner.atEnd()) return;
    expression(inner);
    if (inner.eat(Token.Semicolon)) {
      kind = Kind.Repeat;
      expression(inner);
    } else if (inner.eat(Token.Comma)) expressionList(inner);
  });
  return kind;
}

function conditional(parser: Parser): Kind {
  parser.bump();
  condition(parser);
  block(parser);
  const start = parser.position;
  if (parser.eat(Token.Else)) {
    if (!parser.at(Token.If)) block(parser);
    else if (parser.descend()) {
      parser.finish(conditional(parser), start + 1);
      parser.ascend();
    }
    parser.finish(Kind.Else, start);
  }
  return Kind.If;
}

function loop(parser: Parser): Kind {
  let kind = Kind.MarkedBlock;
  if (parser.eat(Token.Loop)) kind = Kind.Loop;
  else if (parser.eat(Token.While)) {
    kind = Kind.While;
    condition(parser);
  } else if (parser.eat(Token.For)) {
    kind = Kind.For;
    if (parser.eat(Token.Await)) parser.gate("async_for_loop", parser.position - 1);
    pattern(parser);
    if (parser.expect(Token.In, "in")) condition(parser);
  }
  block(parser);
  return kind;
}

export function matchArms(parser: Parser): void {
  innerAttributes(parser);
  while (!parser.atEnd()) {
    const start = parser.position;
    outerAttributes(parser);
    pattern(parser);
    const guard = parser.position;
    if (parser.eat(Token.If)) {
      expression(parser);
      parser.finish(Kind.Guard, guard);
    }
    const body = parser.expect(Token.FatArrow, "=>")
      ? operators(parser, Precedence.Assignment, true, true)
      : Kind.Block;
    if (parser.position === start) parser.leaf(Kind.Error);
    else parser.finish(Kind.MatchArm, start);
    if (!parser.eat(Token.Comma) && !parser.atEnd() && !isBlockLike(body))
      parser.missing("expected `,` following `match` arm");
  }
}

function jump(parser: Parser, structs: boolean): Kind {
  const { kind, position: start } = parser;
  parser.bump(kind === Token.Do && parser.atWord("yeet", 1) ? 2 : 1);
  const labelled = kind === Token.Break || kind === Token.Continue;
  if (labelled && parser.at(Token.Lifetime) && parser.peek(1) !== Token.Colon) parser.leaf(Kind.Lifetime);
  if (kind === Token.Continue) return Kind.Continue;
  if (atOperand(parser, structs || !labelled)) operators(parser, Precedence.Assignment, structs || !labelled);
  if (kind === Token.Yield) parser.gate("yield_expr", start);
  else if (kind === Token.Become) parser.gate("explicit_tail_calls", start);
  else if (kind === Token.Do) parser.gate("yeet_expr", start);
  return kind === Token.Break ? Kind.Break : kind === Token.Yield ? Kind.Yield : Kind.Return;
}

function atClosure(parser: Parser): boolean {
  if (parser.at(Token.For)) return atGenerics(parser, 1);
  let ahead = 0;
  while (ahead < 4 && isClosureQualifier(parser.peek(ahead))) ahead++;
  return parser.peek(ahead) === Token.Pipe;
}

function isClosureQualifier(kind: Token): boolean {
  return kind === Token.Move || kind === Token.Async || kind === Token.Static || kind === Token.Const;
}

function closure(parser: Parser, structs: boolean): Kind {
  const first = parser.position;
  binder(parser);
  if (parser.position > first) parser.gate("closure_lifetime_binder", first);
  if (parser.eat(Token.Const)) parser.gate("const_closures", parser.position - 1);
  while (isClosureQualifier(parser.kind)) parser.bump();
  const start = parser.position;
  if (!parser.expect(Token.Pipe, "|")) return Kind.Closure;
  while (!parser.at(Token.Pipe) && !parser.atEnd()) {
    const parameter = parser.position;
    outerAttributes(parser);
    singlePattern(parser);
    if (parser.eat(Token.Colon)) type(parser);
    if (parser.position > parameter) parser.finish(Kind.Parameter, parameter);
    if (!parser.eat(Token.Comma)) break;
  }
  parser.expect(Token.Pipe, "|");
  parser.finish(Kind.Parameters, start);
  if (parser.at(Token.Arrow)) {
    returnType(parser);
    block(parser);
  } else operators(parser, Precedence.Assignment, structs);
  return Kind.Closure;
}
