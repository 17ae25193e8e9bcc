// Places in a file as people and rustc write them: lines and columns from 1, columns in code points.
import { resolve } from "node:path";
import lineColumn from "line-column";
import { CannotRun } from "./terminal.ts";

export interface Location {
  readonly path: string;
  readonly line?: number;
  readonly column?: number;
}

/** Reads `FILE[:LINE[:COLUMN]]`. */
export function parseLocation(argument: string): Location {
  const [, file = "", line, column] = /^(.*?)(?::(\d+)(?::(\d+))?)?$/s.exec(argument) ?? [];
  return {
    path: resolve(file),
    line: line === undefined ? undefined : Number(line),
    column: column === undefined ? undefined : Number(column),
  };
}

export class SourceLines {
  private readonly finder: ReturnType<typeof lineColumn>;

  constructor(readonly text: string) {
    // line-column has no place for the end of the text, so it is given one character more.
    this.finder = lineColumn(`${text} `);
  }

  /** Throws `CannotRun` if the file has no such place. */
  offsetAt(line: number, column = 1): number {
    const start = this.finder.toIndex(line, 1);
    if (start < 0) throw new CannotRun(`the file has no line ${line}`);
    const characters = [...this.lineText(line)];
    if (column < 1 || column > characters.length + 1) throw new CannotRun(`line ${line} has no column ${column}`);
    return start + characters.slice(0, column - 1).join("").length;
  }

  placeOf(offset: number): { readonly line: number; readonly column: number } {
    const inside = Math.min(offset, this.text.length);
    const { line, col } = this.finder.fromIndex(inside) ?? { line: 1, col: 1 };
    return { line, column: [...this.text.slice(inside - col + 1, inside)].length + 1 };
  }

  /** Without its line end. */
  lineText(line: number): string {
    const start = this.finder.toIndex(line, 1);
    const end = this.text.indexOf("\n", start);
    return end < 0 ? this.text.slice(start) : this.text.slice(start, end).replace(/\r$/, "");
  }
}
