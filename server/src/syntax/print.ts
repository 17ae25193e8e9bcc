// Tokens and trees back to text.
import type { LexedText } from "./lexer.ts";
import { isClose, isInvisible, isOpen, isWord, Token, TokenFlag } from "./token-kind.ts";
import type { TokenRange, Tokens } from "./tokens.ts";
import type { Node, Tree } from "./tree.ts";

/** The text that a tree was parsed from, put together from its nodes' tokens and the gaps between them. */
export function printTree(tree: Tree, { text, ends }: LexedText): string {
  const printTokens = (from: number, to: number): string =>
    from === to ? "" : text.slice(from > 0 ? ends[from - 1] : 0, ends[to - 1]);
  const print = (node: Node): string => {
    let printed = "";
    let at = tree.start(node);
    for (let child = tree.first(node); child; child = tree.next(child)) {
      printed += printTokens(at, tree.start(child)) + print(child);
      at = tree.end(child);
    }
    return printed + printTokens(at, tree.end(node));
  };
  return print(tree.root) + printTokens(tree.tokens.count, tree.tokens.count + 1);
}

/** A token as it is written in source. */
export function spellToken(tokens: Tokens, index: number): string {
  const kind = tokens.kind(index);
  if (kind === Token.DollarCrate) return "$crate";
  if (isInvisible(kind)) return "";
  return tokens.has(index, TokenFlag.Raw) ? `r#${tokens.text(index)}` : tokens.text(index);
}

/** A range of tokens on one line, spaced as it was written. */
export function spellTokens(tokens: Tokens, { start, end }: TokenRange): string {
  let text = "";
  let previous = Token.End;
  let space = false;
  for (let index = start; index < end; index++) {
    const kind = tokens.kind(index);
    space ||= tokens.has(index, TokenFlag.SpaceBefore);
    if (isInvisible(kind)) continue;
    const tight = previous === Token.OpenParen || previous === Token.OpenBracket || kind === Token.Comma;
    const hugs = tight || kind === Token.CloseParen || kind === Token.CloseBracket;
    if (text !== "" && ((space && !hugs) || (isWord(kind) && (isWord(previous) || previous === Token.Lifetime)))) {
      text += " ";
    }
    text += spellToken(tokens, index);
    previous = kind;
    space = false;
  }
  return text;
}

/** A token as rustc names it after "found". */
export function describeToken(tokens: Tokens, index: number): string {
  const kind = tokens.kind(index);
  if (kind === Token.End) return "`<eof>`";
  if (isInvisible(kind)) return `\`${tokens.text(index)}\` metavariable`;
  const end = isOpen(kind) || isClose(kind) ? index + 1 : tokens.afterTree(index);
  const text = `\`${spellTokens(tokens, { start: index, end })}\``;
  if (kind === Token.Underscore) return `reserved identifier ${text}`;
  if (kind === Token.OuterDoc || kind === Token.InnerDoc) return `doc comment ${text}`;
  if (reserved.has(kind)) return `reserved keyword ${text}`;
  return kind > Token.DollarCrate ? `keyword ${text}` : text;
}

const reserved: ReadonlySet<Token> = new Set([
  Token.Reserved,
  Token.Box,
  Token.Become,
  Token.Do,
  Token.Final,
  Token.Macro,
  Token.Yield,
  Token.Try,
  Token.Gen,
]);

/** The operator of a Binary or an Assignment. */
export function operatorOf(tree: Tree, node: Node): string {
  const start = tree.end(tree.first(node));
  let text = "";
  for (let at = start, end = tree.tokens.afterTree(start); at < end; at++) text += tree.tokens.text(at);
  return text;
}
