// A source file as MIR sees it: the items that have bodies, and the translation of rustc's spans into offsets.
import type { Span } from "../../mir/ir.ts";
import type { DataflowName } from "../../mir/options.ts";
import type { Db } from "../../resolve/inputs.ts";
import { tokenBefore } from "../../syntax/lexer.ts";
import { isExpression, isType, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { type FileSyntax, fileSyntax } from "../file-syntax.ts";
import { SpanOffsets } from "./span-offsets.ts";

/** A function with a body, or a constant or a static with a value. */
export interface SourceItem {
  readonly kind: "fn" | "const" | "static";
  readonly name: string;
  /** The names around it in the file, then its own. A method of a trait's impl has two: by type and by trait. */
  readonly paths: readonly (readonly string[])[];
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
const PEEKS: Readonly<Record<string, DataflowName>> = {
  maybe_init: "maybe-init",
  maybe_uninit: "maybe-uninit",
  definite_init: "definitely-init",
  liveness: "liveness",
};

export class SourceFile {
  readonly text: string;
  /** The name that the file's module has unless `#[path]` gives it another; none for a crate's root. */
  readonly moduleName: string | undefined;
  /** An item comes after the items inside it. */
  readonly items: readonly SourceItem[];
  private readonly syntax: FileSyntax;
  private readonly offsets: SpanOffsets;

  constructor(db: Db, path: string) {
    this.syntax = fileSyntax(db, path);
    this.text = this.syntax.lexed.text;
    const isRoot = db.context.crateGraph().crates.some(({ root }) => root === path);
    this.moduleName = isRoot ? undefined : /([^/\\]+?)(?:[/\\]mod)?\.rs$/.exec(path)?.[1];
    this.offsets = new SpanOffsets(this.text);
    this.items = [...this.syntax.tree.nodes()].flatMap((node) => this.itemOf(node) ?? []);
  }

  rangeOf(span: Span): { readonly start: number; readonly end: number } {
    return this.offsets.rangeOf(span);
  }

  lineOf(offset: number): number {
    return this.offsets.lineOf(offset);
  }

  /** The innermost item around the offset. */
  itemAt(offset: number): SourceItem | undefined {
    return this.items.find(({ start, end }) => start <= offset && offset <= end);
  }

  /** The outermost item that has a part on the offset's line. */
  itemOnLine(offset: number): SourceItem | undefined {
    const line = this.lineOf(offset);
    const onLine = this.items.filter(({ start, end }) => this.lineOf(start) <= line && line <= this.lineOf(end));
    return onLine.sort((left, right) => left.start - right.start)[0];
  }

  /** A cursor in a line's indentation stands for the line's first token. */
  pastIndentation(offset: number): number {
    const start = this.text.lastIndexOf("\n", offset - 1) + 1;
    const first = /[ \t]*/y;
    first.lastIndex = offset === 0 ? 0 : start;
    first.test(this.text);
    return Math.max(offset, first.lastIndex);
  }

  /** Whether rustc may have made a body of what is there: a macro, a derive, or a tuple constructor. */
  mayGenerateBodies(offset: number): boolean {
    const { tree, lexed } = this.syntax;
    const kinds = [Kind.MacroCall, Kind.MacroRules, Kind.MacroDefinition, Kind.Attribute, Kind.Struct, Kind.Enum];
    const node = tree.nodeAt(Math.max(tokenBefore(lexed, offset), 0));
    return Boolean(tree.enclosing(node, (kind) => kinds.includes(kind))) && offset <= this.endOf(node);
  }

  /** The identifiers on the offset's line, the nearest first. */
  namesOnLine(offset: number): string[] {
    const start = this.text.lastIndexOf("\n", offset) + 1;
    const [line] = this.text.slice(start).split("\n", 1);
    const distance = ({ index, 0: name }: RegExpExecArray) =>
      Math.max(start + index - offset, offset - start - index - name.length, 0);
    const names = [...line.matchAll(/\p{ID_Continue}+/gu)].sort((left, right) => distance(left) - distance(right));
    return names.map(([name]) => name);
  }

  private itemOf(node: Node): SourceItem | undefined {
    const { tree, lexed } = this.syntax;
    const kind = KINDS[tree.kind(node)];
    const body = kind && tree.find(node, isExpression);
    if (!kind || !body) return undefined;
    const name = tree.name(node);
    const attributes = this.attributesOf(node);
    let paths = [[name]];
    const generics = this.genericsOf(node);
    let isTestOnly = attributes.some((text) => TEST_ONLY.test(text));
    for (let outer = tree.parent(node); outer; outer = tree.parent(outer)) {
      const names = this.scopeNames(outer);
      if (names.length > 0) paths = names.flatMap((scope) => paths.slice(0, 2).map((path) => [scope, ...path]));
      generics.push(...this.genericsOf(outer));
      isTestOnly ||= this.attributesOf(outer).some((text) => TEST_ONLY.test(text));
    }
    const container = tree.parent(tree.parent(node));
    const extern = tree.token(node, Token.Extern);
    const abi = tree.tokens.kind(extern + 1) === Token.String ? tree.tokens.text(extern + 1) : '"C"';
    return {
      kind,
      name,
      paths,
      start: lexed.starts[tree.start(node)],
      end: this.endOf(node),
      bodyStart: lexed.starts[tree.start(body)],
      implOffset: tree.kind(container) === Kind.Impl ? lexed.starts[tree.token(container, Token.Impl)] : undefined,
      generics,
      isTestOnly,
      mustNotUnwind: (extern >= 0 && !/rust|-unwind/i.test(abi)) || attributes.includes("#[rustc_nounwind]"),
      peek: PEEKS[/\brustc_peek_(maybe_(?:un)?init|definite_init|liveness)\b/.exec(attributes.join())?.[1] ?? ""],
    };
  }

  private scopeNames(node: Node): string[] {
    const { tree } = this.syntax;
    const kind = tree.kind(node);
    if (kind === Kind.Module || kind === Kind.Trait || KINDS[kind]) return [tree.name(node)];
    if (kind !== Kind.Impl) return [];
    return [tree.find(node, isType), tree.child(node, Kind.ImplementedTrait)].flatMap((written) => {
      const named = tree.kind(written) === Kind.ReferenceType ? tree.find(written, isType) : written;
      return tree.text(tree.last(tree.child(named, Kind.Path))) || [];
    });
  }

  private genericsOf(node: Node): string[] {
    const { tree } = this.syntax;
    const declares = [Kind.Function, Kind.Impl, Kind.Trait].includes(tree.kind(node));
    return declares ? tree.children(tree.child(node, Kind.Generics)).map((parameter) => tree.name(parameter)) : [];
  }

  /** Each without its white space. */
  private attributesOf(node: Node): string[] {
    const { tree, lexed } = this.syntax;
    const texts: string[] = [];
    for (let child = tree.first(node); tree.kind(child) === Kind.Attribute; child = tree.next(child)) {
      texts.push(this.text.slice(lexed.starts[tree.start(child)], this.endOf(child)).replace(/\s/g, ""));
    }
    return texts;
  }

  private endOf(node: Node): number {
    return this.syntax.lexed.ends[this.syntax.tree.end(node) - 1] ?? 0;
  }
}
