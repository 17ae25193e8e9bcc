// Turns rustc's lines and columns into offsets. Its lines end at a line feed, and its columns count code points.
import type { Span } from "../../mir/ir.ts";

export interface OffsetRange {
  readonly start: number;
  readonly end: number;
}

export class SpanOffsets {
  private readonly text: string;
  private readonly starts = [0];

  constructor(text: string) {
    this.text = text;
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) this.starts.push(end + 1);
  }

  rangeOf({ line, column, endLine, endColumn }: Span): OffsetRange {
    return { start: this.offsetAt(line, column), end: this.offsetAt(endLine, endColumn) };
  }

  lineOf(offset: number): number {
    let [low, high] = [0, this.starts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.starts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private offsetAt(line: number, column: number): number {
    let offset = this.starts[line - 1] ?? this.text.length;
    for (let passed = 1; passed < column && offset < this.text.length && this.text[offset] !== "\n"; passed++) {
      offset += (this.text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
    return offset;
  }
}
