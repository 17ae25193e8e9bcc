// Reads paths, visibilities and `use` trees into position-free data.
import { itemName } from "../../expand/hygiene.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { isWord, Token } from "../../syntax/token-kind.ts";
import type { TokenRange, Tokens } from "../../syntax/tokens.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import type { ImportDefinition, SimplePath, WrittenVisibility } from "./definition.ts";

export function segmentName(tokens: Tokens, index: number): string {
  return tokens.kind(index) === Token.DollarCrate ? `$${tokens.text(index)}` : itemName(tokens, index);
}

/** The path whose segments are the given tokens. `root` is the index of its leading `::`, or -1. */
export function pathOfSegments(tokens: Tokens, segments: readonly number[], root: number): SimplePath {
  const first = root >= 0 ? root : (segments[0] ?? 0);
  return {
    segments: segments.map((index) => segmentName(tokens, index)),
    global: root >= 0 || undefined,
    legacy: tokens.context(first).edition === 2015 || undefined,
  };
}

/** The tokens that name the segments of a path without generic arguments. */
export function wordsIn(tokens: Tokens, { start, end }: TokenRange): number[] {
  const words: number[] = [];
  for (let index = start; index < end; index++) if (isWord(tokens.kind(index))) words.push(index);
  return words;
}

/** The index of the `::` that starts a path, or -1. */
export function leadingSeparator(tokens: Tokens, start: number): number {
  let at = start;
  while (tokens.kind(at) === Token.OpenInvisible) at++;
  return tokens.kind(at) === Token.PathSeparator ? at : -1;
}

export function pathOfRange(tokens: Tokens, range: TokenRange): SimplePath {
  return pathOfSegments(tokens, wordsIn(tokens, range), leadingSeparator(tokens, range.start));
}

export function segmentTokens(tree: Tree, path: Node): number[] {
  return tree.children(path, Kind.Segment).map((segment) => tree.start(segment));
}

export function pathOfNode(tree: Tree, path: Node): SimplePath {
  return pathOfSegments(tree.tokens, segmentTokens(tree, path), leadingSeparator(tree.tokens, tree.start(path)));
}

export function writtenVisibility(tree: Tree, owner: Node): WrittenVisibility {
  const visibility = tree.child(owner, Kind.Visibility);
  if (!visibility) return undefined;
  return tree.first(visibility) ? pathOfNode(tree, tree.first(visibility)) : "pub";
}

/** One import of a `use` tree. */
export interface UseLeaf {
  readonly node: Node;
  readonly form: ImportDefinition["form"];
  readonly path: SimplePath;
  /** The token of each segment of `path`. */
  readonly segments: readonly number[];
  /** The token that gives the imported name, or -1. */
  readonly name: number;
  /** The `self` of `a::self`, which is allowed in braces only, or -1. */
  readonly straySelf: number;
}

export function useLeaves(tree: Tree, use: Node): UseLeaf[] {
  const { tokens } = tree;
  const leaves: UseLeaf[] = [];
  const visit = (node: Node, prefix: readonly number[], outerRoot: number): void => {
    const own = segmentTokens(tree, tree.child(node, Kind.Path));
    const root = prefix.length === 0 && outerRoot < 0 ? leadingSeparator(tokens, tree.start(node)) : outerRoot;
    let segments = [...prefix, ...own];
    const list = tree.child(node, Kind.UseList);
    const children = tree.children(list, Kind.UseTree);
    for (const child of children) visit(child, segments, root);
    if (children.length > 0) return;
    const last = tokens.kind(tree.end(node) - 1);
    // A tree that ends with `::` is being typed.
    let form: UseLeaf["form"] =
      last === Token.Star ? "glob" : list || last === Token.PathSeparator ? "empty" : "single";
    let straySelf = -1;
    if (form === "single" && segments.length > 1 && tokens.kind(segments[segments.length - 1]) === Token.SelfValue) {
      if (node === top) straySelf = segments[segments.length - 1];
      segments = segments.slice(0, -1);
      form = "self";
    }
    const rename = tree.child(node, Kind.Name);
    const name = rename ? tree.start(rename) : form === "single" || form === "self" ? (segments.at(-1) ?? -1) : -1;
    leaves.push({ node, form, path: pathOfSegments(tokens, segments, root), segments, name, straySelf });
  };
  const top = tree.child(use, Kind.UseTree);
  if (top) visit(top, [], -1);
  return leaves;
}
