// The parser's entry points. Parsing never fails: what does not fit becomes an error beside the tree.
import { attributeContents, innerAttributes } from "./grammar/attributes.ts";
import { expression } from "./grammar/expressions.ts";
import { item, items, visibility } from "./grammar/items.ts";
import { PathStyle, path } from "./grammar/paths.ts";
import { literalPattern, pattern, singlePattern } from "./grammar/patterns.ts";
import { block, statement, statements } from "./grammar/statements.ts";
import { type } from "./grammar/types.ts";
import { Depth, Parser } from "./parser.ts";
import { describeToken } from "./print.ts";
import { Token } from "./token-kind.ts";
import type { Tokens } from "./tokens.ts";
import type { ParseError, Tree } from "./tree.ts";

/** What a sequence of tokens stands for. */
export type Entry = "items" | "statements" | "expression" | "type" | "pattern";

/** The kinds of macro fragment that need the parser. */
export type Fragment = keyof typeof fragments;

const entries: Readonly<Record<Entry, (parser: Parser) => unknown>> = {
  items: (parser) => {
    innerAttributes(parser);
    items(parser);
  },
  statements,
  expression: (parser) => {
    expression(parser);
    // A macro may end its expression with a semicolon.
    parser.eat(Token.Semicolon);
  },
  type,
  pattern,
};

const fragments = {
  block,
  expr: expression,
  item: (parser: Parser) => item(parser) || parser.expected("an item keyword"),
  literal: literalPattern,
  meta: attributeContents,
  pat: pattern,
  pat_param: singlePattern,
  path: (parser: Parser) => path(parser, PathStyle.Type),
  stmt: (parser: Parser) => statement(parser, false),
  ty: type,
  vis: visibility,
};

export function parse(tokens: Tokens, entry: Entry, depth: Depth): Tree {
  const parser = new Parser(tokens, depth);
  entries[entry](parser);
  if (!parser.atEnd()) {
    parser.error(`macro expansion ignores ${describeToken(tokens, parser.position)} and any tokens following`);
    parser.skipRest();
  }
  return parser.build();
}

/** Where the fragment that starts at `start` ends. Mistakes inside its groups show when the output is parsed. */
export function fragmentEnd(tokens: Tokens, start: number, fragment: Fragment): number | ParseError {
  const parser = new Parser(tokens, Depth.Surface, start);
  fragments[fragment](parser);
  return parser.errors[0] ?? parser.position;
}
