// Takes imports out of their `use` trees, and the trees out of the file once they are empty.
import type { FileRange, TextEdit } from "../../model/diagnostic.ts";
import type { Db } from "../../resolve/inputs.ts";
import { groupBy } from "../../resolve/items/units.ts";
import { type LexedText, tokenBefore } from "../../syntax/lexer.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { parse } from "../../syntax/parse.ts";
import { Depth } from "../../syntax/parser.ts";
import { isClose, Token } from "../../syntax/token-kind.ts";
import type { Tokens } from "../../syntax/tokens.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import { fileSyntax } from "../file-syntax.ts";
import { lineEndAfter, lineStart, type Splice, startsLine } from "../imports/source-layout.ts";

/** Each range starts in an import. The edits do not overlap. */
export function removeImports(db: Db, file: string, imports: readonly FileRange[]): TextEdit[] {
  const { lexed } = fileSyntax(db, file);
  const { tokens } = lexed;
  const doomed = imports.map(({ start }) => tokenBefore(lexed, start));
  const splices = [...groupBy(doomed, (token) => useKeywordBefore(tokens, token))].flatMap(([keyword, inside]) => {
    const end = keyword < 0 ? undefined : itemEnd(tokens, keyword);
    return end === undefined ? [] : new Removal(lexed, itemStart(tokens, keyword), end, inside).splices();
  });
  return withoutGaps(lexed.text, splices).map((splice) => ({ file, ...splice }));
}

/** After the `;`, if there is one in the same group. */
function itemEnd(tokens: Tokens, keyword: number): number | undefined {
  for (let at = keyword; at < tokens.count && !isClose(tokens.kind(at)); at = tokens.afterTree(at))
    if (tokens.kind(at) === Token.Semicolon) return at + 1;
  return undefined;
}

const cut = (start: number, end: number): Splice => ({ start, end, text: "" });

/** Removes a range, and its lines if nothing else is on them. */
export function removal(text: string, start: number, end: number): Splice {
  const lineEnd = startsLine(text, start) ? lineEndAfter(text, end) : undefined;
  if (lineEnd === undefined) return cut(start, end + (/^[ \t]*/.exec(text.slice(end))?.[0].length ?? 0));
  const next = text.indexOf("\n", lineEnd);
  return cut(lineStart(text, start), next < 0 ? text.length : next + 1);
}

/** The item is found among the tokens, since it may be in a macro's input, which has no tree. */
function useKeywordBefore(tokens: Tokens, token: number): number {
  let at = token;
  while (at >= 0 && tokens.kind(at) !== Token.Use) {
    if (tokens.kind(at) === Token.Semicolon) return -1;
    at--;
  }
  return at;
}

/** Back over the visibility, the attributes and the docs. */
function itemStart(tokens: Tokens, keyword: number): number {
  for (let at = keyword; ; ) {
    const kind = tokens.kind(at - 1);
    const beforeGroup = isClose(kind) ? tokens.mate(at - 1) - 1 : -1;
    if (kind === Token.Pub || kind === Token.OuterDoc) at--;
    else if (kind === Token.CloseParen && tokens.kind(beforeGroup) === Token.Pub) at = beforeGroup;
    else if (kind === Token.CloseBracket && tokens.kind(beforeGroup) === Token.Pound) at = beforeGroup;
    else return at;
  }
}

/** Joins touching cuts, and takes a paragraph's blank line with it when all of it goes. */
function withoutGaps(text: string, cuts: readonly Splice[]): Splice[] {
  const joined: Splice[] = [];
  for (const { start, end } of cuts.toSorted((one, other) => one.start - other.start)) {
    const last = joined.at(-1);
    const previous = last && last.end >= start ? joined.pop() : undefined;
    const from = previous?.start ?? start;
    const to = Math.max(end, previous?.end ?? 0);
    const opensParagraph = from === 0 || /(\{|\n[ \t]*)\r?\n$/.test(text.slice(Math.max(from - 80, 0), from));
    const blank = opensParagraph ? /^[ \t]*\r?\n/.exec(text.slice(to)) : null;
    joined.push(cut(from, to + (blank?.[0].length ?? 0)));
  }
  return joined;
}

class Removal {
  private readonly tree: Tree;

  constructor(
    private readonly lexed: LexedText,
    private readonly base: number,
    end: number,
    private readonly doomed: readonly number[],
  ) {
    this.tree = parse(lexed.tokens.slice(base, end), "items", Depth.Outline);
  }

  splices(): Splice[] {
    const { tree } = this;
    const use = tree.child(tree.root, Kind.Use);
    const top = tree.child(use, Kind.UseTree);
    if (!top || tree.errors.length > 0) return [];
    return this.goes(top) ? [removal(this.lexed.text, this.start(use), this.end(use))] : this.prune(top);
  }

  private entries(node: Node): Node[] {
    return this.tree.children(this.tree.child(node, Kind.UseList), Kind.UseTree);
  }

  private goes(node: Node): boolean {
    const { tree, base } = this;
    const entries = this.entries(node);
    if (entries.length > 0) return entries.every((entry) => this.goes(entry));
    return this.doomed.some((token) => tree.start(node) <= token - base && token - base < tree.end(node));
  }

  private prune(node: Node): Splice[] {
    const entries = this.entries(node);
    const kept = entries.filter((entry) => !this.goes(entry));
    const inner = kept.flatMap((entry) => this.prune(entry));
    if (kept.length === entries.length) return inner;
    const braces = kept.length === 1 ? this.unwrap(node, kept[0]) : undefined;
    const cuts = entries.flatMap((first, index) => {
      if (kept.includes(first) || (index > 0 && !kept.includes(entries[index - 1]))) return [];
      const next = entries.findIndex((entry, at) => at > index && kept.includes(entry));
      return [this.cutEntries(first, entries[(next < 0 ? entries.length : next) - 1], entries[index - 1])];
    });
    return [...inner, ...(braces ?? cuts)];
  }

  /** Leaves one entry of a list, without braces. Not where a comment would be lost. */
  private unwrap(node: Node, only: Node): Splice[] | undefined {
    const { tree } = this;
    const list = tree.child(node, Kind.UseList);
    const path = tree.child(node, Kind.Path);
    if (this.lexed.text.slice(this.start(list), this.end(list)).includes("/")) return undefined;
    const closing = cut(this.end(only), this.end(list));
    const isSelf = tree.text(only) === "self" && tree.tokens.kind(tree.start(only) + 1) !== Token.PathSeparator;
    if (!isSelf) return [cut(this.start(list), this.start(only)), closing];
    return path ? [cut(this.end(path), this.start(only) + "self".length), closing] : undefined;
  }

  /** A run of entries takes the comma after it along, or the one before it if it has none. */
  private cutEntries(first: Node, last: Node, previous: Node | undefined): Splice {
    const { tree } = this;
    const { text, ends } = this.lexed;
    const start = this.start(first);
    const hasComma = tree.tokens.kind(tree.end(last)) === Token.Comma;
    const end = hasComma ? ends[this.base + tree.end(last)] : this.end(last);
    const gap = previous === undefined ? "" : text.slice(this.end(previous), start);
    if (!hasComma && /^,\s*$/.test(gap)) return cut(start - gap.length, end);
    const endsLine = lineEndAfter(text, end) !== undefined;
    return endsLine && /^, *$/.test(gap) ? cut(start - gap.length + 1, end) : removal(text, start, end);
  }

  private start(node: Node): number {
    return this.lexed.starts[this.base + this.tree.start(node)];
  }

  private end(node: Node): number {
    return this.lexed.ends[this.base + this.tree.end(node) - 1];
  }
}
