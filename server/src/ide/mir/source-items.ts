// The items of a source file that have bodies, with what their syntax says about them.
import type { DataflowName } from "../../mir/options.ts";
import { isExpression, isType, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import type { FileSyntax } from "../file-syntax.ts";

export type Path = readonly string[];

/** A function with a body, or a constant or a static with a value. */
export interface SourceItem {
  readonly kind: "fn" | "const" | "static";
  readonly name: string;
  /** The names around it in the file, then its own. A method of a trait's impl has two: by type and by trait. */
  readonly paths: readonly Path[];
  /** With attributes and doc comments. */
  readonly start: number;
  readonly end: number;
  readonly bodyStart: number;
  /** The `impl` keyword of the impl that it is in. */
  readonly implOffset?: number;
  /** The generic parameters in scope, which MIR prints like any other type. */
  readonly generics: readonly string[];
  readonly isTestOnly: boolean;
  readonly mustNotUnwind: boolean;
  readonly peek?: DataflowName;
}

const KINDS: Partial<Record<Kind, SourceItem["kind"]>> = {
  [Kind.Function]: "fn",
  [Kind.Const]: "const",
  [Kind.Static]: "static",
};
const TEST_ONLY = /^#!?\[(?:(?:\w+::)*(?:test|bench)\b|cfg\((?:all\()?test\b)/;
const PEEK = /\brustc_peek_(maybe_(?:un)?init|definite_init|liveness)\b/;
const PEEKS: Readonly<Record<string, DataflowName>> = {
  maybe_init: "maybe-init",
  maybe_uninit: "maybe-uninit",
  definite_init: "definitely-init",
  liveness: "liveness",
};

/** An item comes after the items inside it. */
export function sourceItems(syntax: FileSyntax): SourceItem[] {
  return [...syntax.tree.nodes()].flatMap((node) => itemOf(syntax, node) ?? []);
}

/** The paths of something that is declared as `names` in the node's place. */
export function pathsAt(tree: Tree, node: Node, names: readonly Path[]): readonly Path[] {
  return ancestorsOf(tree, node).reduce((paths, outer) => {
    const scopes = scopeNames(tree, outer);
    return scopes.length === 0 ? paths : scopes.flatMap((scope) => paths.slice(0, 2).map((path) => [scope, ...path]));
  }, names);
}

export function endOf({ tree, lexed }: FileSyntax, node: Node): number {
  return lexed.ends[tree.end(node) - 1] ?? 0;
}

function itemOf(syntax: FileSyntax, node: Node): SourceItem | undefined {
  const { tree, lexed } = syntax;
  const kind = KINDS[tree.kind(node)];
  const body = kind && tree.find(node, isExpression);
  if (!kind || !body) return undefined;
  const name = tree.name(node);
  const attributes = attributesOf(syntax, node);
  const outwards = [node, ...ancestorsOf(tree, node)];
  const container = tree.parent(tree.parent(node));
  return {
    kind,
    name,
    paths: pathsAt(tree, node, [[name]]),
    start: lexed.starts[tree.start(node)],
    end: endOf(syntax, node),
    bodyStart: lexed.starts[tree.start(body)],
    implOffset: tree.kind(container) === Kind.Impl ? lexed.starts[tree.token(container, Token.Impl)] : undefined,
    generics: outwards.flatMap((each) => genericsOf(tree, each)),
    isTestOnly: outwards.some((each) => attributesOf(syntax, each).some((text) => TEST_ONLY.test(text))),
    mustNotUnwind: abiForbidsUnwinding(tree, node) || attributes.includes("#[rustc_nounwind]"),
    peek: PEEKS[PEEK.exec(attributes.join())?.[1] ?? ""],
  };
}

/** The innermost first. */
function ancestorsOf(tree: Tree, node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let outer = tree.parent(node); outer; outer = tree.parent(outer)) ancestors.push(outer);
  return ancestors;
}

function scopeNames(tree: Tree, node: Node): string[] {
  const kind = tree.kind(node);
  if (kind === Kind.Module || kind === Kind.Trait || KINDS[kind]) return [tree.name(node)];
  if (kind !== Kind.Impl) return [];
  const sides = [tree.find(node, isType), tree.child(node, Kind.ImplementedTrait)];
  return sides.map((side) => headName(tree, side)).filter((name) => name !== "");
}

/** `Name` for `&module::Name<T>` and for `dyn Name`; empty for a type without one. */
function headName(tree: Tree, written: Node): string {
  let named = tree.kind(written) === Kind.ReferenceType ? tree.find(written, isType) : written;
  if (tree.kind(named) === Kind.DynType) named = tree.child(tree.child(named, Kind.Bounds), Kind.TraitBound);
  return tree.text(tree.last(tree.child(named, Kind.Path)));
}

function genericsOf(tree: Tree, node: Node): string[] {
  const declares = [Kind.Function, Kind.Impl, Kind.Trait].includes(tree.kind(node));
  return declares ? tree.children(tree.child(node, Kind.Generics)).map((parameter) => tree.name(parameter)) : [];
}

/** `extern` alone means `extern "C"`. */
function abiForbidsUnwinding(tree: Tree, node: Node): boolean {
  const extern = tree.token(node, Token.Extern);
  if (extern < 0) return false;
  return tree.tokens.kind(extern + 1) !== Token.String || !/rust|-unwind/i.test(tree.tokens.text(extern + 1));
}

/** Each without its white space. */
function attributesOf(syntax: FileSyntax, node: Node): string[] {
  const { tree, lexed } = syntax;
  const texts: string[] = [];
  for (let child = tree.first(node); tree.kind(child) === Kind.Attribute; child = tree.next(child)) {
    texts.push(lexed.text.slice(lexed.starts[tree.start(child)], endOf(syntax, child)).replace(/\s/g, ""));
  }
  return texts;
}
