// Reads MIR text line by line, parting the code from the comments and white space around it.
import type { Span, Trivia } from "../ir.ts";
import { commentPadding } from "../print-code.ts";
import { commentStart } from "./brackets.ts";

export class MirSyntaxError extends Error {
  /** Counts from 1. */
  readonly line: number;

  constructor(line: number, message: string) {
    super(message);
    this.line = line;
  }
}

export interface CodeLine {
  readonly number: number;
  readonly before: string;
  readonly code: string;
  readonly padding: string;
  readonly comment: string | undefined;
}

const DEBUG_VALUE = "// DBG: ";

export class LineReader {
  readonly text: string;
  /** Where the next line starts. */
  offset = 0;
  /** The number of the line that was read last. */
  number = 0;

  constructor(text: string) {
    this.text = text;
  }

  get done(): boolean {
    return this.offset >= this.text.length;
  }

  peek(): string {
    const end = this.text.indexOf("\n", this.offset);
    return this.text.slice(this.offset, end < 0 ? undefined : end);
  }

  read(): string {
    const line = this.peek();
    this.offset += line.length + 1;
    this.number++;
    return line;
  }

  /** The next line that holds code, or undefined at the end of the text. */
  readCode(): CodeLine | undefined {
    const start = this.offset;
    while (!this.done) {
      const lineStart = this.offset;
      const line = this.read();
      const content = line.trimStart();
      if (content === "" || isComment(content)) continue;
      const { number } = this;
      const skipped = content.startsWith(DEBUG_VALUE) ? DEBUG_VALUE.length : 0;
      const found = commentStart(content.slice(skipped));
      const end = found < 0 ? content.length : skipped + found;
      const code = content.slice(0, end).trimEnd();
      let comment = found < 0 ? undefined : content.slice(end);
      while (comment !== undefined && line !== content && this.continuesComment()) comment += `\n${this.read()}`;
      const before = this.text.slice(start, lineStart + line.length - content.length);
      return { number, before, code, padding: content.slice(code.length, end), comment };
    }
    return undefined;
  }

  private continuesComment(): boolean {
    return this.text[this.offset] === " " && isComment(this.peek().trimStart());
  }
}

function isComment(content: string): boolean {
  return content.startsWith("//") && !(content.startsWith(DEBUG_VALUE) && content.includes(";"));
}

/** `usual` is what rustc puts before such a line. */
export function triviaOf({ before, code, padding, comment }: CodeLine, usual: string): Trivia | undefined {
  if (comment === undefined && before === usual && padding === "") return undefined;
  const usualPadding = comment === undefined ? "" : commentPadding(before, code);
  const place = comment === undefined ? null : /^\/\/ (?:.*?scope (\d+) )?at (.*)/.exec(comment);
  return {
    before: before === usual ? undefined : before,
    padding: padding === usualPadding ? undefined : padding,
    comment,
    span: place ? parseSpan(place[2]) : undefined,
    scope: place?.[1] === undefined ? undefined : Number(place[1]),
  };
}

/** Reads `FILE:LINE:COLUMN: LINE:COLUMN` at the start of the text. */
export function parseSpan(text: string): Span | undefined {
  const match = /:(\d+):(\d+): (\d+):(\d+)/.exec(text);
  if (!match) return undefined;
  const [line, column, endLine, endColumn] = match.slice(1).map(Number);
  return { file: text.slice(0, match.index), line, column, endLine, endColumn };
}
