// Attributes and doc comments.
import { Kind } from "../node-kind.ts";
import type { Parser } from "../parser.ts";
import { isOpen, Token } from "../token-kind.ts";
import { expression } from "./expressions.ts";
import { PathStyle, path } from "./paths.ts";

export function outerAttributes(parser: Parser): void {
  for (;;) {
    misplacedInnerAttributes(parser);
    if (parser.at(Token.Pound) && parser.peek(1) === Token.OpenBracket) attribute(parser, 1);
    else if (!parser.eat(Token.OuterDoc)) return;
  }
}

/** They must stay out of an item's first tokens: parsed on their own, those would be in their right place. */
export function misplacedInnerAttributes(parser: Parser): void {
  for (;;) {
    const start = parser.position;
    if (parser.eat(Token.InnerDoc)) parser.error("expected outer doc comment", start, start + 1, undefined, "E0753");
    else if (atInnerAttribute(parser)) {
      parser.position = parser.tokens.afterTree(start + 2);
      parser.error("an inner attribute is not permitted in this context", start, parser.position);
    } else return;
  }
}

export function innerAttributes(parser: Parser): void {
  for (;;) {
    if (atInnerAttribute(parser)) attribute(parser, 2);
    else if (!parser.eat(Token.InnerDoc)) return;
  }
}

/** What stands between an attribute's brackets. */
export function attributeContents(parser: Parser): void {
  if (parser.atFragment("meta")) parser.leaf(Kind.TokenTree);
  else {
    if (!parser.eat(Token.Unsafe)) path(parser, PathStyle.Module);
    if (isOpen(parser.kind) && !parser.at(Token.OpenInvisible)) parser.leaf(Kind.TokenTree);
    else if (parser.eat(Token.Equals)) expression(parser);
  }
}

function atInnerAttribute(parser: Parser): boolean {
  return parser.at(Token.Pound) && parser.peek(1) === Token.Bang && parser.peek(2) === Token.OpenBracket;
}

function attribute(parser: Parser, prefixLength: number): void {
  const start = parser.position;
  parser.position = parser.tokens.afterTree(start + prefixLength);
  parser.finish(Kind.Attribute, start);
}
