// Blanks out what keeps the code at the cursor from being analysed: macro calls that fail, `cfg` and attribute macros.
import { isInert } from "../../expand/builtin-attributes.ts";
import { tokenBefore } from "../../syntax/lexer.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { Token, TokenFlag } from "../../syntax/token-kind.ts";
import type { TokenRange } from "../../syntax/tokens.ts";
import type { Tree } from "../../syntax/tree.ts";
import type { FileSyntax } from "../file-syntax.ts";
import { openersAround, pathStart } from "../token-walks.ts";

/** The text without the innermost such obstacle, at the same offsets. Nothing if there is none. */
export function unwrapped({ lexed, tree }: FileSyntax, offset: number): string | undefined {
  const token = tokenBefore(lexed, offset);
  const ranges = [...attributesAround(tree, token), ...callAround(tree, token)].filter(({ start, end }) => start < end);
  if (ranges.length === 0) return undefined;
  return ranges.reduce((text, range) => {
    const [start, end] = [lexed.starts[range.start], lexed.ends[range.end - 1]];
    return text.slice(0, start) + " ".repeat(end - start) + text.slice(end);
  }, lexed.text);
}

function attributesAround(tree: Tree, token: number): TokenRange[] {
  const ranges: TokenRange[] = [];
  for (let node = tree.nodeAt(token); node; node = tree.parent(node)) {
    for (const attribute of tree.children(node, Kind.Attribute)) {
      const name = tree.tokens.text(tree.tokens.mate(tree.end(attribute) - 1) + 1);
      const hides = name === "cfg" || (name !== "derive" && !isInert(name));
      if (hides && tree.end(attribute) <= token) ranges.push(tree.range(attribute));
    }
  }
  return ranges;
}

/** Without its name a call reads as items, as a block, or as one argument in brackets. */
function callAround(tree: Tree, token: number): TokenRange[] {
  const { tokens } = tree;
  const isCall = (at: number) => tokens.kind(at - 1) === Token.Bang && tokens.kind(at - 2) === Token.Identifier;
  const open = [...openersAround(tokens, token)].find(isCall);
  if (open === undefined) return [];
  const close = tokens.mate(open);
  const name = { start: pathStart(tokens, open - 2), end: open };
  const call = tree.parent(tree.nodeAt(open));
  if (tree.kind(call) === Kind.MacroDefinition || tree.kind(call) === Kind.MacroRules) return [];
  if (tree.kind(call) === Kind.MacroCall && tree.kind(tree.parent(call)) !== Kind.Block)
    return tree.start(tree.nodeAt(open)) === open
      ? [
          { ...name, end: open + 1 },
          { start: close, end: tree.end(call) },
        ]
      : [name];
  if (tokens.kind(open) === Token.OpenBrace) return [name];
  let start = open + 1;
  for (let at = start, inClosure = false; at < token; at = tokens.afterTree(at)) {
    const kind = tokens.kind(at);
    if (kind === Token.Pipe && !tokens.has(at, TokenFlag.Glued)) inClosure = !inClosure;
    if ((separators.has(kind) && !inClosure) || (at === start && sigils.has(kind))) start = at + 1;
  }
  return [name, { start: open + 1, end: start }];
}

const separators: ReadonlySet<Token> = new Set([
  Token.Comma,
  Token.Semicolon,
  Token.FatArrow,
  Token.Equals,
  Token.Colon,
]);
const sigils: ReadonlySet<Token> = new Set([Token.Question, Token.Percent, Token.At, Token.Pound]);
