// The `use` items that are written in a module or a block, and the edit that adds one import to them.
import type { Edition } from "../../model/crate-graph.ts";
import type { LexedText } from "../../syntax/lexer.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { parse } from "../../syntax/parse.ts";
import { Depth } from "../../syntax/parser.ts";
import { escapeName, Token } from "../../syntax/token-kind.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import { indentAt, insertion, lineEndAfter, newlineAt, type Splice, startsLine } from "./source-layout.ts";
import { comparePaths, groupOf } from "./use-order.ts";

export interface NewImport {
  /** Starts with the empty string for a leading `::`, and ends with `*` for a glob. */
  readonly path: readonly string[];
  readonly alias?: string;
  /** As written, such as `pub(crate)`. */
  readonly visibility?: string;
  /** As written, such as `#[cfg(test)]`. */
  readonly attribute?: string;
}

/** A `use` tree at any depth. */
interface Branch {
  readonly node: Node;
  /** Its own segments and those of the trees around it. */
  readonly path: readonly string[];
  readonly list: Node;
  readonly visibility: string;
}

export function spellImport({ path, alias }: NewImport, edition: Edition): string {
  const written = path.map((segment) => escapeName(segment, edition)).join("::");
  return alias === undefined ? written : `${written} as ${escapeName(alias, edition)}`;
}

export class UseBlock {
  private readonly tree: Tree;
  /** The file's index of the tree's first token. */
  private readonly base: number;
  private readonly edition: Edition;
  private readonly uses: readonly Node[];
  /** Those of the items without attributes, which would apply to a merged import too. */
  private readonly branches: Branch[] = [];

  /** `open` is the brace that starts the module or block, or -1 for the whole file. */
  constructor(
    readonly lexed: LexedText,
    readonly open: number,
    entry: "items" | "statements",
    /** Whether a path names nothing but a module or a type, so that `{self}` imports as much as the path does. */
    private readonly namesOnlyAType: (path: readonly string[]) => boolean,
  ) {
    const { tokens } = lexed;
    this.base = open + 1;
    this.edition = tokens.context(0).edition;
    const tree = parse(open < 0 ? tokens : tokens.slice(open + 1, tokens.mate(open)), entry, Depth.Outline);
    this.tree = tree;
    this.uses = tree
      .children(tree.root, Kind.Use)
      .filter((use) => tree.child(use, Kind.UseTree) && tree.tokens.kind(tree.end(use) - 1) === Token.Semicolon);
    for (const use of this.uses) {
      const visibility = tree.child(use, Kind.Visibility);
      if (!tree.child(use, Kind.Attribute))
        this.collect(tree.child(use, Kind.UseTree), [], visibility ? this.source(visibility) : "");
    }
  }

  add(import_: NewImport): Splice {
    return (import_.attribute === undefined ? this.merge(import_) : undefined) ?? this.addItem(import_);
  }

  /** Puts an item before all others. */
  addFirst(item: string): Splice {
    return this.afterHeader(item, []);
  }

  private collect(node: Node, prefix: readonly string[], visibility: string): void {
    const path = [...prefix, ...this.segments(node)];
    const list = this.tree.child(node, Kind.UseList);
    this.branches.push({ node, path, list, visibility });
    for (const inner of this.tree.children(list, Kind.UseTree)) this.collect(inner, path, visibility);
  }

  private segments(node: Node): string[] {
    const { tree } = this;
    const names = tree.children(tree.child(node, Kind.Path), Kind.Segment).map((segment) => tree.text(segment));
    const global = tree.tokens.kind(tree.start(node)) === Token.PathSeparator ? [""] : [];
    return [...global, ...names, ...(tree.tokens.kind(tree.end(node) - 1) === Token.Star ? ["*"] : [])];
  }

  private sortKey(node: Node): string[] {
    return [...this.segments(node), ...(this.tree.child(node, Kind.UseList) ? ["{"] : [])];
  }

  private merge(import_: NewImport): Splice | undefined {
    const { path, visibility = "" } = import_;
    if (path.at(-1) === "*") return undefined;
    const parent = path.slice(0, -1);
    const branches = this.branches.filter((branch) => branch.visibility === visibility);
    const lists = branches
      .filter((branch) => branch.list && branch.path.length > 0 && startsWith(path, branch.path))
      .filter((branch) => branch.path.length < path.length || this.namesOnlyAType(path))
      .sort((one, other) => other.path.length - one.path.length);
    const into = ({ list, path: { length } }: Branch) =>
      this.addToList(list, { ...import_, path: length === path.length ? ["self"] : path.slice(length) });
    if (lists.length > 0 && lists[0].path.length >= parent.length) return into(lists[0]);
    for (const leaf of branches) {
      const merged = leaf.list || leaf.path.at(-1) === "*" ? undefined : this.mergeWithLeaf(leaf, import_);
      if (merged) return merged;
    }
    return lists.length > 0 ? into(lists[0]) : undefined;
  }

  /** Makes a list of a single import: beside its sibling, its module or its member. */
  private mergeWithLeaf({ node, path: existing }: Branch, import_: NewImport): Splice | undefined {
    const { tree, edition } = this;
    const { path } = import_;
    const segments = tree.children(tree.child(node, Kind.Path), Kind.Segment);
    const last = segments.at(-1);
    if (last === undefined || existing.at(-1) === "self") return undefined;
    const [start, end] = [this.start(last), this.end(node)];
    const written = this.lexed.text.slice(start, end);
    const spelled = (name: string) => spellImport({ ...import_, path: [name] }, edition);
    const list = (...entries: string[]) => `{${entries.join(", ")}}`;
    if (equal(existing, path.slice(0, -1)) && !tree.child(node, Kind.Name) && this.namesOnlyAType(existing))
      return { start, end, text: `${written}::${list("self", spelled(path[path.length - 1]))}` };
    if (segments.length < 2) return undefined;
    const parent = existing.slice(0, -1);
    if (equal(parent, path) && this.namesOnlyAType(path)) return { start, end, text: list(spelled("self"), written) };
    if (!equal(parent, path.slice(0, -1))) return undefined;
    const name = spelled(path[path.length - 1]);
    return { start, end, text: comparePaths(path, existing, edition) < 0 ? list(name, written) : list(written, name) };
  }

  private addToList(list: Node, import_: NewImport): Splice {
    const { text } = this.lexed;
    const entry = spellImport(import_, this.edition);
    const siblings = this.tree.children(list, Kind.UseTree);
    if (siblings.length === 0) return insertion(this.start(list) + 1, entry);
    const first = this.start(siblings[0]);
    const oneToALine = siblings.every((sibling) => startsLine(text, this.start(sibling)));
    const gap = oneToALine ? newlineAt(text, first) + indentAt(text, first) : " ";
    const next = siblings.find((sibling) => comparePaths(import_.path, this.sortKey(sibling), this.edition) < 0);
    return next
      ? insertion(this.start(next), `${entry},${gap}`)
      : insertion(this.end(siblings[siblings.length - 1]), `,${gap}${entry}`);
  }

  private addItem(import_: NewImport): Splice {
    const { tree, edition } = this;
    const { path, visibility, attribute } = import_;
    const use = `${visibility ? `${visibility} ` : ""}use ${spellImport(import_, edition)};`;
    const item = attribute ? `${attribute}\n${use}` : use;
    const keyOf = (node: Node) => this.sortKey(tree.child(node, Kind.UseTree));
    const alike = this.uses.filter((node) => Boolean(tree.child(node, Kind.Visibility)) === Boolean(visibility));
    const peers = [
      alike.filter((node) => keyOf(node)[0] === path[0]),
      alike.filter((node) => groupOf(keyOf(node)) === groupOf(path)),
    ].find((group) => group.length > 0);
    if (peers) {
      const previous = peers.findLast((node) => comparePaths(keyOf(node), path, edition) <= 0);
      return previous ? this.after(previous, `\n${item}`) : this.before(peers[0], `${item}\n`);
    }
    const earlier = alike.findLast((node) => groupOf(keyOf(node)) < groupOf(path));
    if (earlier) return this.after(earlier, `\n\n${item}`);
    return alike.length > 0 ? this.before(alike[0], `${item}\n\n`) : this.afterHeader(item, [Kind.ExternCrate]);
  }

  /** Below the inner attributes, the leading items of some kinds, and the comments that belong to no item. */
  private afterHeader(item: string, leading: readonly Kind[]): Splice {
    const { tree, base, open } = this;
    const { text, starts, ends } = this.lexed;
    let next = 0;
    for (;;) {
      const kind = tree.tokens.kind(next);
      const node = tree.enclosing(tree.nodeAt(next), (around) => leading.includes(around));
      if (kind === Token.InnerDoc) next++;
      else if (kind === Token.Pound && tree.tokens.kind(next + 1) === Token.Bang)
        next = tree.tokens.afterTree(next + 2);
      else if (node) next = tree.end(node);
      else break;
    }
    const gapStart = base + next === 0 ? (/^#!.*/.exec(text)?.[0].length ?? 0) : ends[base + next - 1];
    const first = starts[base + next];
    const gap = text.slice(gapStart, first);
    const blank = [...gap.matchAll(/\n[ \t]*\r?\n/g)].at(-1);
    const isEmpty = next >= tree.tokens.count;
    const indent = indentAt(text, first) + (isEmpty && open >= 0 ? "    " : "");
    const paragraph = isEmpty ? `${item}\n` : `${item}\n\n`;
    const atLineStart = (offset: number, lines: string) => insertion(offset, this.laidOut(lines, offset, indent, true));
    if (blank && !gap.includes("*/", blank.index))
      return atLineStart(gapStart + blank.index + blank[0].length, paragraph);
    if (gapStart === 0) return atLineStart(0, paragraph);
    const lineEnd = lineEndAfter(text, gapStart);
    if (lineEnd === undefined) return insertion(gapStart, ` ${item.replaceAll("\n", " ")}`);
    const lines = `${next > 0 ? "\n" : ""}\n${item}${isEmpty ? "" : "\n"}`;
    return insertion(lineEnd, this.laidOut(lines, lineEnd, indent, false));
  }

  private before(node: Node, lines: string): Splice {
    const { text } = this.lexed;
    const start = this.start(node);
    if (!startsLine(text, start)) return insertion(start, lines.replace(/\n+/g, " "));
    const indent = indentAt(text, start);
    return insertion(start - indent.length, this.laidOut(lines, start, indent, true));
  }

  private after(node: Node, lines: string): Splice {
    const { text } = this.lexed;
    const end = lineEndAfter(text, this.end(node));
    if (end === undefined) return insertion(this.end(node), lines.replace(/\n+/g, " "));
    return insertion(end, this.laidOut(lines, end, indentAt(text, this.start(node)), false));
  }

  /** With the file's own line ends, and each line that has text indented. */
  private laidOut(lines: string, offset: number, indent: string, atLineStart: boolean): string {
    const indented = lines
      .split("\n")
      .map((line, index) => (line && (index > 0 || atLineStart) ? indent + line : line));
    return indented.join(newlineAt(this.lexed.text, offset));
  }

  private start(node: Node): number {
    return this.lexed.starts[this.base + this.tree.start(node)];
  }

  private end(node: Node): number {
    return this.lexed.ends[this.base + this.tree.end(node) - 1];
  }

  private source(node: Node): string {
    return this.lexed.text.slice(this.start(node), this.end(node));
  }
}

const startsWith = (path: readonly string[], prefix: readonly string[]): boolean =>
  prefix.every((segment, index) => segment === path[index]);

const equal = (one: readonly string[], other: readonly string[]): boolean =>
  one.length === other.length && startsWith(one, other);
