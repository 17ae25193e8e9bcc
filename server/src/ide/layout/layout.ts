// Lays out the tokens of a tree as readable source, however they were spaced. A macro's output has no layout of its own.
import { isBlockLike, isItem, Kind } from "../../syntax/node-kind.ts";
import { spellToken } from "../../syntax/print.ts";
import { isDoc, isInvisible, Token } from "../../syntax/token-kind.ts";
import type { TokenRange } from "../../syntax/tokens.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import { innermostNode } from "../symbols/occurrences.ts";
import { omittedTokens } from "./omissions.ts";
import { hasSpace } from "./spacing.ts";

/** `source` keeps everything. The other two leave out attributes, doc comments and what `omittedTokens` finds. */
export type LayoutStyle = "source" | "outline" | "one-line";

/** The nodes that put each child on a line of its own. */
const stacked: ReadonlySet<Kind> = new Set([Kind.Block, Kind.ItemList, Kind.RecordFields, Kind.Variants, Kind.Match]);

/** The nodes that do so once their tokens take more than `widestList` characters. */
const lists: ReadonlySet<Kind> = new Set([Kind.Arguments, Kind.Parameters, Kind.Array, Kind.StructExpression]);
const widestList = 70;

/** Deeper code is indented no further, or its size would grow with the square of its depth. */
const deepestIndent = 32;

/** By their first tokens: the ranges to be written as other text. */
export type Replacements = ReadonlyMap<number, { readonly end: number; readonly text: string }>;

export function layOut(tree: Tree, range: TokenRange, style: LayoutStyle, replacements?: Replacements): string {
  const { tokens } = tree;
  const omitted = style === "source" ? undefined : omittedTokens(tree, range);
  const lines = style === "one-line" ? new Map<number, LineStart>() : lineStarts(tree, range);
  const pieces: string[] = [];
  let [previous, depth, breaks, opening] = [-1, 0, 0, ""];
  for (let token = range.start; token < range.end; token++) {
    const kind = tokens.kind(token);
    const node = innermostNode(tree, token);
    const line = lines.get(token);
    depth += line?.indent ?? 0;
    breaks = Math.max(breaks, line?.breaks ?? 0);
    if (isInvisible(kind) && needsParentheses(tree, node)) {
      if (kind === Token.OpenInvisible) opening += "(";
      else pieces.push(")");
    }
    const isAside = isDoc(kind) || tree.kind(node) === Kind.Attribute;
    const isSpare = kind === Token.Comma && style !== "source" && isTrailing(tree, token, range, lines);
    if (isInvisible(kind) || isSpare || omitted?.has(token) || (isAside && style !== "source")) continue;
    if (previous >= 0 && breaks > 0) pieces.push("\n".repeat(breaks), "    ".repeat(clamp(depth)));
    else if (previous >= 0 && hasSpace(tree, previous, token)) pieces.push(" ");
    const replacement = replacements?.get(token);
    pieces.push(opening, replacement?.text ?? spellToken(tokens, token));
    if (replacement) token = replacement.end - 1;
    [previous, breaks, opening] = [token, isDoc(kind) ? 1 : 0, ""];
  }
  return pieces.join("");
}

const clamp = (depth: number): number => Math.max(0, Math.min(depth, deepestIndent));

const tuples: ReadonlySet<Kind> = new Set([Kind.Tuple, Kind.TupleType, Kind.TuplePattern]);

/** A comma that ends its list in the middle of a line. That of `(T,)` makes the tuple. */
function isTrailing(tree: Tree, comma: number, range: TokenRange, lines: ReadonlyMap<number, LineStart>): boolean {
  const list = innermostNode(tree, comma);
  const next = comma + 1;
  if (tuples.has(tree.kind(list)) && tree.first(list) === tree.last(list)) return false;
  const closes = [Token.CloseParen, Token.Greater, Token.CloseBrace].includes(tree.tokens.kind(next));
  return next === range.end || (closes && !lines.get(next)?.breaks);
}

/** What happens before a token: how many lines end, and by how many levels the indentation changes. */
interface LineStart {
  readonly breaks: number;
  readonly indent: number;
}

function lineStarts(tree: Tree, range: TokenRange): Map<number, LineStart> {
  const { tokens } = tree;
  const lines = new Map<number, LineStart>();
  const mark = (token: number, indent = 0, breaks = 1) => {
    const known = lines.get(token);
    lines.set(token, { breaks: Math.max(breaks, known?.breaks ?? 0), indent: indent + (known?.indent ?? 0) });
  };
  const stack = (children: readonly Node[]) => {
    for (const [index, child] of children.entries()) {
      const pair = [children[index - 1], child];
      const apart = index > 0 && pair.some((node) => isItem(tree.kind(node)) && endsWithBrace(tree, node));
      mark(tree.start(child), 0, apart ? 2 : 1);
      for (const attribute of tree.children(child, Kind.Attribute)) mark(tree.end(attribute));
    }
  };
  for (let token = range.start; token < range.end; token++) {
    const node = innermostNode(tree, token);
    const kind = tree.kind(node);
    const close = tokens.mate(token);
    if (kind === Kind.Where && tree.start(node) === token && tree.first(node)) {
      mark(token);
      mark(token + 1, 1);
      stack(tree.children(node));
      mark(tree.end(node), -1, tokens.kind(tree.end(node)) === Token.OpenBrace ? 1 : 0);
    } else if (kind === Kind.TokenTree && tokens.kind(token) === Token.OpenBrace) {
      const statements = tokens.split(tokens.inside(token), Token.Semicolon);
      if (statements.length < 2) continue;
      for (const [index, { start }] of statements.entries()) mark(start, index === 0 ? 1 : 0);
      mark(close, -1);
    } else if (
      close > token + 1 &&
      !isInvisible(tokens.kind(token)) &&
      (stacked.has(kind) || isLong(tree, node, token))
    ) {
      mark(token + 1, 1);
      stack(tree.children(node).filter((child) => tree.start(child) > token));
      mark(close, -1);
    }
  }
  if (range.end - range.start === tokens.count) stack(tree.children(tree.root));
  return lines;
}

const endsWithBrace = (tree: Tree, node: Node): boolean =>
  tree.kind(node) !== Kind.Use && tree.tokens.kind(tree.tokens.unwrap(tree.range(node)).end - 1) === Token.CloseBrace;

/** A block in a list brings line breaks of its own, so only what precedes it counts. */
function isLong(tree: Tree, node: Node, open: number): boolean {
  const { tokens } = tree;
  if (!lists.has(tree.kind(node))) return false;
  let width = 0;
  for (let token = open + 1; token < tokens.mate(open) && width <= widestList; token++) {
    if (isBlockLike(tree.kind(innermostNode(tree, token)))) break;
    width += spellToken(tokens, token).length;
  }
  return width > widestList && tree.first(node) !== tree.last(node);
}

const loose: ReadonlySet<Kind> = new Set([
  Kind.Binary,
  Kind.Assignment,
  Kind.Range,
  Kind.Cast,
  Kind.Closure,
  Kind.Return,
  Kind.Break,
]);
const prefixes: ReadonlySet<Kind> = new Set([Kind.Unary, Kind.Borrow]);
const operators: ReadonlySet<Kind> = new Set([Kind.Binary, Kind.Range, Kind.Cast, ...prefixes]);
const suffixes: ReadonlySet<Kind> = new Set([
  Kind.Call,
  Kind.MethodCall,
  Kind.FieldAccess,
  Kind.Index,
  Kind.Try,
  Kind.Await,
]);

/** Invisible delimiters keep a fragment whole, as in `$sum * 2`. In text only parentheses can. */
function needsParentheses(tree: Tree, group: Node): boolean {
  const parent = tree.parent(group);
  let inner = tree.first(group);
  while (tree.kind(inner) === Kind.Group && isInvisible(tree.tokens.kind(tree.start(inner)))) inner = tree.first(inner);
  if (tree.kind(group) === Kind.GroupType)
    return tree.kind(parent) === Kind.ReferenceType && tree.children(tree.child(inner, Kind.Bounds)).length > 1;
  if (tree.kind(group) !== Kind.Group) return false;
  const isSubject = suffixes.has(tree.kind(parent)) && tree.first(parent) === group;
  if (loose.has(tree.kind(inner))) return isSubject || operators.has(tree.kind(parent));
  return isSubject && prefixes.has(tree.kind(inner));
}
