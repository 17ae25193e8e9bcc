// A source file as MIR sees it: what is at an offset, and where rustc's spans are.
import type { Span } from "../../mir/ir.ts";
import { unitOfFile } from "../../resolve/file-units.ts";
import { isRoot } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { moduleAround } from "../../resolve/items/ancestry.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { tokenBefore } from "../../syntax/lexer.ts";
import { Kind } from "../../syntax/node-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { type FileSyntax, fileSyntax } from "../file-syntax.ts";
import { endOf, type Path, pathsAt, type SourceItem, sourceItems } from "./source-items.ts";
import { type OffsetRange, SpanOffsets } from "./span-offsets.ts";

export class SourceFile {
  readonly text: string;
  /** None for a crate's root. */
  readonly moduleName: string | undefined;
  /** Only for a crate's root. */
  readonly crateName: string | undefined;
  readonly items: readonly SourceItem[];
  private readonly syntax: FileSyntax;
  private readonly offsets: SpanOffsets;

  constructor(db: Db, path: string) {
    this.syntax = fileSyntax(db, path);
    this.text = this.syntax.lexed.text;
    const unit = unitOfFile(db, path);
    const module = unit && moduleAround(db, unit);
    this.moduleName = module && !isRoot(module) ? definitionOf(db, module).name : undefined;
    this.crateName = module && isRoot(module) ? crateOf(db, module).name : undefined;
    this.offsets = new SpanOffsets(this.text);
    this.items = sourceItems(this.syntax);
  }

  rangeOf(span: Span): OffsetRange {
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
    const kinds = [Kind.MacroCall, Kind.MacroRules, Kind.MacroDefinition, Kind.Attribute, Kind.Struct, Kind.Enum];
    const node = this.nodeAt(offset);
    return (
      Boolean(this.syntax.tree.enclosing(node, (kind) => kinds.includes(kind))) && offset <= endOf(this.syntax, node)
    );
  }

  /** The paths of a method, by type and by trait, if the range of its impl is the name of a derive. */
  derivedPaths({ start, end }: OffsetRange, method: string): readonly Path[] {
    const { tree } = this.syntax;
    const type = tree.parent(tree.enclosing(this.nodeAt(end), (kind) => kind === Kind.Attribute));
    if (![Kind.Struct, Kind.Enum, Kind.Union].includes(tree.kind(type))) return [];
    const trait = this.text.slice(start, end).replace(/^.*[:\s]/s, "");
    return pathsAt(tree, type, [
      [tree.name(type), method],
      [trait, method],
    ]);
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

  private nodeAt(offset: number): Node {
    return this.syntax.tree.nodeAt(Math.max(tokenBefore(this.syntax.lexed, offset), 0));
  }
}
