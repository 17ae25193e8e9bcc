// The files that diagnostics point into, under the names and at the places by which rustc knows them.
import { readFileSync } from "node:fs";
import { relative } from "node:path";
import type { FileRange } from "../../model/diagnostic.ts";
import type { Host } from "../../model/host.ts";
import { BYTE_ORDER_MARK } from "../../toolchain/files.ts";
import { isWithin } from "../../toolchain/paths.ts";
import { SourceLines } from "../location.ts";

export interface Place {
  readonly line: number;
  readonly column: number;
}

export class Sources {
  private readonly lineTables = new Map<string, SourceLines>();
  private readonly markLengths = new Map<string, number>();

  /** Cargo names the files under the workspace's root relative to it, and all others in full. */
  constructor(
    private readonly host: Pick<Host, "readFile">,
    private readonly root: string | undefined,
  ) {}

  name(file: string): string {
    return this.root !== undefined && isWithin(file, this.root) ? relative(this.root, file) : file;
  }

  lines(file: string): SourceLines {
    let lines = this.lineTables.get(file);
    if (!lines) {
      const content = this.host.readFile(file);
      lines = new SourceLines(content.kind === "text" ? content.text : "");
      this.lineTables.set(file, lines);
    }
    return lines;
  }

  places({ file, start, end }: FileRange): readonly [start: Place, end: Place] {
    const lines = this.lines(file);
    return [lines.placeOf(start), lines.placeOf(end)];
  }

  /** `src/lib.rs:1:10` */
  describe(span: FileRange): string {
    const [{ line, column }] = this.places(span);
    return `${this.name(span.file)}:${line}:${column}`;
  }

  /** An index into the file on disk, whose byte-order mark the host leaves out. */
  byteOffset(file: string, offset: number): number {
    const markLength = this.markLengths.get(file) ?? markLengthOf(file);
    this.markLengths.set(file, markLength);
    return markLength + Buffer.byteLength(this.lines(file).text.slice(0, offset));
  }
}

function markLengthOf(file: string): number {
  const mark = Buffer.from(BYTE_ORDER_MARK);
  try {
    return mark.equals(readFileSync(file).subarray(0, mark.length)) ? mark.length : 0;
  } catch {
    return 0;
  }
}
