// Functions and their parameters.
import { Kind } from "../node-kind.ts";
import { Depth, type Parser } from "../parser.ts";
import { Token } from "../token-kind.ts";
import { outerAttributes } from "./attributes.ts";
import { generics, whereClause } from "./generics.ts";
import { name } from "./paths.ts";
import { singlePattern } from "./patterns.ts";
import { atBlock, block } from "./statements.ts";
import { returnType, type } from "./types.ts";

/** At `fn`, or at the qualifiers before one. */
export function atFunction(parser: Parser): boolean {
  const { tokens } = parser;
  for (let at = parser.position; ; at = tokens.afterTree(at)) {
    const kind = tokens.kind(at);
    if (kind === Token.Fn) return true;
    const qualifier = kind === Token.Const || kind === Token.Async || kind === Token.Gen || kind === Token.Unsafe;
    const abiName = at > parser.position && tokens.kind(at - 1) === Token.Extern && isAbiName(kind);
    const word = kind === Token.Identifier && (tokens.text(at) === "safe" || tokens.text(at) === "async");
    if (!qualifier && !abiName && !word && kind !== Token.Extern) return false;
  }
}

export function functionContents(parser: Parser): Kind {
  while (!parser.eat(Token.Fn)) {
    const at = parser.position;
    if (parser.atWord("async"))
      parser.error("`async fn` is not permitted in Rust 2015", at, at + 1, undefined, "E0670");
    if (parser.at(Token.Gen)) parser.gate("gen_blocks", at, at + 1);
    parser.position = parser.tokens.afterTree(at);
  }
  name(parser);
  generics(parser);
  const start = parser.position;
  if (parser.at(Token.OpenParen)) {
    parser.group((inner) => inner.list(parameter));
    parser.finish(Kind.Parameters, start);
  } else parser.expected("one of `(` or `<`");
  returnType(parser);
  whereClause(parser);
  const wanted = parser.depth === Depth.Full || (parser.depth === Depth.OneItem && parser.itemNesting === 1);
  if (!atBlock(parser)) {
    if (!parser.eat(Token.Semicolon)) parser.expected("one of `->`, `where`, or `{`");
  } else if (wanted) block(parser);
  else parser.leaf(Kind.TokenTree);
  return Kind.Function;
}

/** `extern` and its optional name. */
export function abi(parser: Parser): void {
  if (parser.eat(Token.Extern) && isAbiName(parser.kind)) parser.position = parser.tokens.afterTree(parser.position);
}

function isAbiName(kind: Token): boolean {
  return kind === Token.String || kind === Token.OpenInvisible;
}

function parameter(parser: Parser): void {
  const start = parser.position;
  outerAttributes(parser);
  if (atSelf(parser)) {
    while (!parser.at(Token.SelfValue)) {
      if (parser.at(Token.Lifetime)) parser.leaf(Kind.Lifetime);
      else parser.bump();
    }
    parser.leaf(Kind.Name);
    if (parser.eat(Token.Colon)) type(parser);
    parser.finish(Kind.SelfParameter, start);
    return;
  }
  if (!parser.at(Token.DotDotDot) && isNamed(parser)) {
    singlePattern(parser);
    if (!parser.eat(Token.Colon)) parser.expected("one of `:`, `@`, or `|`");
  }
  if (!parser.eat(Token.DotDotDot)) type(parser);
  if (parser.position > start) parser.finish(Kind.Parameter, start);
}

function atSelf(parser: Parser): boolean {
  let ahead = parser.at(Token.Ampersand) ? 1 : 0;
  if (ahead === 1 && parser.peek(ahead) === Token.Lifetime) ahead++;
  if (parser.peek(ahead) === Token.Mut) ahead++;
  return parser.peek(ahead) === Token.SelfValue && parser.peek(ahead + 1) !== Token.PathSeparator;
}

/** In edition 2015 a trait's method may give a parameter's type alone. */
function isNamed(parser: Parser): boolean {
  const { tokens } = parser;
  if (tokens.context(parser.position).edition > 2015) return true;
  const end = parser.position + 8;
  for (let at = parser.position, steps = parser.position; steps < end; at = tokens.afterTree(at), steps++) {
    const kind = tokens.kind(at);
    if (kind === Token.Colon || kind === Token.At) return true;
    if (kind === Token.Comma || kind === Token.CloseParen || kind === Token.Less || kind === Token.End) break;
  }
  return false;
}
