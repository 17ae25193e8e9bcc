// Finds the bodies that a place in the source stands for. rustc's spans decide, so namesakes are told apart, and
// functions that macros make are found with no expansion.
import type { FileItem, Span } from "../../mir/ir.ts";
import type { OutlineEntry } from "../../mir/outline.ts";
import { endsWith, implSpanOf, isAnonymous, isNamesake, isPromoted, lastSegment, segmentsOf } from "./body-names.ts";
import { type Footprint, footprintOf } from "./footprint.ts";
import type { SourceFile } from "./source-file.ts";
import type { Path, SourceItem } from "./source-items.ts";

export interface CrateMir {
  readonly entries: readonly OutlineEntry[];
  itemOf(entry: OutlineEntry): FileItem;
}

export class BodyFinder {
  readonly mir: CrateMir;
  readonly source: SourceFile;
  private readonly isHere: (file: string) => boolean;
  private readonly footprints = new Map<OutlineEntry, Footprint | undefined>();

  /** `isHere` tells whether a file name in a span is that of `source`. */
  constructor(mir: CrateMir, source: SourceFile, isHere: (file: string) => boolean) {
    this.mir = mir;
    this.source = source;
    this.isHere = isHere;
  }

  /** Several bodies only where one piece of source was compiled several times, as in a macro. */
  at(cursor: number): OutlineEntry[] {
    const offset = this.source.pastIndentation(cursor);
    const item = this.source.itemAt(offset);
    if (item) {
      const inner = this.innermost(this.nestedIn(item), offset);
      return inner.length > 0 ? inner : this.ownedBy(item);
    }
    const generated = this.source.mayGenerateBodies(offset) ? this.generatedAt(offset) : [];
    const beside = generated.length > 0 ? undefined : this.source.itemOnLine(offset);
    return beside ? this.ownedBy(beside) : generated;
  }

  inFile(): OutlineEntry[] {
    const constants = new Set(
      this.source.items.filter(({ kind }) => kind === "const").flatMap((item) => this.trivialConstants(item)),
    );
    return this.mir.entries.filter((entry) => this.anchorOf(entry) !== undefined || constants.has(entry));
  }

  /** The innermost item of the source that the body is written in. */
  itemAround(body: Pick<OutlineEntry, "anchor">): SourceItem | undefined {
    const anchor = this.anchorOf(body);
    return anchor === undefined ? undefined : this.source.itemAt(anchor);
  }

  /** The paths of a method that a derive in this file makes; none for any other body. */
  derivedPaths(entry: OutlineEntry): readonly Path[] {
    const impl = implSpanOf(entry);
    return impl && this.isHere(impl.file)
      ? this.source.derivedPaths(this.source.rangeOf(impl), lastSegment(entry))
      : [];
  }

  ownedBy(item: SourceItem): OutlineEntry[] {
    const isInside = (offset: number | undefined) =>
      offset !== undefined && item.start <= offset && offset <= item.end && this.source.itemAt(offset) === item;
    const namesakes = this.mir.entries.filter((entry) => isNamesake(entry, item));
    const anchored = namesakes.filter((entry) => isInside(this.anchorOf(entry)));
    if (anchored.length > 0) return anchored;
    if (item.kind === "const") return this.trivialConstants(item);
    // An attribute macro may have written a new signature, or given the function another name.
    const rewritten = namesakes.filter((entry) => this.footprint(entry)?.ranges.some(({ start }) => isInside(start)));
    if (rewritten.length > 0) return rewritten;
    return this.mir.entries.filter(
      (entry) => entry.kind === item.kind && !isAnonymous(entry) && isInside(this.anchorOf(entry)),
    );
  }

  /** Closures, async blocks and inline constants, and what macros in the item's body make. */
  private nestedIn(item: SourceItem): OutlineEntry[] {
    return this.mir.entries.filter((entry) => {
      const anchor = this.anchorOf(entry);
      if (anchor === undefined || anchor < item.bodyStart || anchor > item.end || isNamesake(entry, item)) return false;
      return this.source.itemAt(anchor) === item && this.isChoosable(entry, anchor);
    });
  }

  private generatedAt(offset: number): OutlineEntry[] {
    const line = this.source.lineOf(offset);
    const outsideItems = this.mir.entries.filter((entry) => {
      const anchor = this.anchorOf(entry);
      return anchor === undefined
        ? !isAnonymous(entry)
        : !this.source.itemAt(anchor) && this.isChoosable(entry, anchor);
    });
    const near = outsideItems.filter(({ reach }) =>
      Object.entries(reach).some(([file, [first, last]]) => first <= line && line <= last && this.isHere(file)),
    );
    const around = this.innermost(near, offset);
    if (around.length > 0) return around;
    const touchesLine = (start: number, end: number) =>
      this.source.lineOf(start) <= line && line <= this.source.lineOf(end);
    const onLine = near.filter((entry) => {
      const footprint = this.footprint(entry);
      return footprint?.ranges.some(({ start, end }) => touchesLine(start, end)) && !isAnonymous(entry);
    });
    // A macro's name for a function has no span in MIR, and a constant that is printed as its value has none at all.
    const declaredHere = ({ anchor }: OutlineEntry) => !anchor || this.isHere(anchor.file);
    for (const pool of [onLine, outsideItems.filter(declaredHere), outsideItems]) {
      for (const name of this.source.namesOnLine(offset)) {
        const named = pool.filter((entry) => lastSegment(entry) === name);
        if (named.length > 0) return named;
      }
      if (onLine.length > 0) break;
    }
    return onLine;
  }

  /** Of the bodies that an attribute macro wraps around one block, the one with the block's code is chosen. */
  private innermost(entries: readonly OutlineEntry[], offset: number): OutlineEntry[] {
    const around = entries.flatMap((entry) => {
      const footprint = this.footprint(entry);
      const extent = footprint?.extent;
      if (!extent || offset < extent.start || offset > extent.end) return [];
      const code = footprint.ranges.filter(({ start, end }) => start > extent.start && end < extent.end);
      return [
        { entry, start: extent.start, weight: isAnonymous(entry) ? new Set(code.map(({ start }) => start)).size : 0 },
      ];
    });
    around.sort((left, right) => right.start - left.start || right.weight - left.weight);
    return around
      .filter(({ start, weight }) => start === around[0].start && weight === around[0].weight)
      .map(({ entry }) => entry);
  }

  /** Nobody who puts the cursor on `&5` or on an array's length means the constant that rustc makes of it. */
  private isChoosable(entry: OutlineEntry, anchor: number): boolean {
    const last = lastSegment(entry);
    if (last.startsWith("{constant#")) return /^(?:const\b|\{)/.test(this.source.text.slice(anchor, anchor + 6));
    return !isPromoted(entry) && !last.startsWith("{synthetic#");
  }

  /** These have no spans, so the impl's position or the enclosing names must tell namesakes apart. */
  private trivialConstants(item: SourceItem): OutlineEntry[] {
    const candidates = this.mir.entries.filter((entry) => !entry.anchor && isNamesake(entry, item));
    const { implOffset } = item;
    if (implOffset !== undefined) return candidates.filter((entry) => this.covers(implSpanOf(entry), implOffset));
    // rustc shortens a path only as far as it stays unique, and the source's path lacks the file's own module.
    const [path] = item.paths;
    const scored = candidates.flatMap((entry) => {
      const segments = segmentsOf(entry.name);
      const hasWholePath = endsWith(segments, path);
      if (implSpanOf(entry) || (!hasWholePath && !endsWith(path, segments))) return [];
      const isInModule = segments.slice(0, -path.length).at(-1) === this.source.moduleName;
      return [{ entry, score: (hasWholePath ? 2 : 0) + (isInModule ? 1 : 0) }];
    });
    const best = Math.max(...scored.map(({ score }) => score));
    return scored.filter(({ score }) => score === best).map(({ entry }) => entry);
  }

  private covers(span: Span | undefined, offset: number): boolean {
    if (!span || !this.isHere(span.file)) return false;
    const { start, end } = this.source.rangeOf(span);
    return start <= offset && offset < end;
  }

  private anchorOf({ anchor }: Pick<OutlineEntry, "anchor">): number | undefined {
    return anchor && this.isHere(anchor.file) ? this.source.rangeOf(anchor).start : undefined;
  }

  private footprint(entry: OutlineEntry): Footprint | undefined {
    if (!this.footprints.has(entry)) {
      const item = Object.keys(entry.reach).some(this.isHere) ? this.mir.itemOf(entry) : undefined;
      const rangeOf = (span: Span | undefined) =>
        span && this.isHere(span.file) ? this.source.rangeOf(span) : undefined;
      this.footprints.set(entry, item?.kind === "body" ? footprintOf(item.body, rangeOf) : undefined);
    }
    return this.footprints.get(entry);
  }
}
