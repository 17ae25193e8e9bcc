// Structs, unions and enums.

import { Kind } from "../node-kind.ts";
import type { Parser } from "../parser.ts";
import { describeToken } from "../print.ts";
import { Token } from "../token-kind.ts";
import { outerAttributes } from "./attributes.ts";
import { expression } from "./expressions.ts";
import { generics, whereClause } from "./generics.ts";
import { visibility } from "./items.ts";
import { name } from "./paths.ts";
import { semicolon } from "./statements.ts";
import { type } from "./types.ts";

export function structContents(parser: Parser, kind: Kind): Kind {
  header(parser);
  if (parser.at(Token.OpenBrace)) fields(parser);
  else {
    fields(parser);
    whereClause(parser);
    semicolon(parser);
  }
  return kind;
}

export function enumContents(parser: Parser): Kind {
  header(parser);
  const start = parser.position;
  if (parser.at(Token.OpenBrace)) {
    parser.group((inner) => inner.list(variant, commaAfterVariant));
    parser.finish(Kind.Variants, start);
  } else parser.expected("`{`");
  return Kind.Enum;
}

function header(parser: Parser): void {
  parser.bump();
  name(parser);
  generics(parser);
  whereClause(parser);
}

function variant(parser: Parser): void {
  const start = parser.position;
  outerAttributes(parser);
  visibility(parser);
  name(parser);
  fields(parser);
  if (parser.eat(Token.Equals)) expression(parser);
  if (parser.position > start) parser.finish(Kind.Variant, start);
}

function commaAfterVariant(parser: Parser): void {
  const more = parser.peek(-1) === Token.Identifier;
  parser.expectedOneOf(more ? ["`(`", "`,`", "`=`", "`{`", "`}`"] : ["`,`", "`=`", "`}`"]);
}

function commaAfterField(parser: Parser): void {
  parser.missing(`expected \`,\`, or \`}\`, found ${describeToken(parser.tokens, parser.position)}`);
}

function fields(parser: Parser): void {
  const start = parser.position;
  const named = parser.at(Token.OpenBrace);
  if (!named && !parser.at(Token.OpenParen)) return;
  parser.group((inner) => inner.list(() => field(inner, named), named ? commaAfterField : undefined));
  parser.finish(named ? Kind.RecordFields : Kind.TupleFields, start);
}

function field(parser: Parser, named: boolean): void {
  const start = parser.position;
  outerAttributes(parser);
  visibility(parser);
  if (named) {
    if (parser.eat(Token.Unsafe)) parser.gate("unsafe_fields", parser.position - 1);
    name(parser);
  }
  if (!named || parser.expect(Token.Colon, ":")) type(parser);
  const value = parser.position;
  if (parser.eat(Token.Equals)) {
    expression(parser);
    parser.gate("default_field_values", value + 1);
  }
  if (parser.position > start) parser.finish(Kind.Field, start);
}
