// Lists the bodies in rustc's output without parsing them: a large crate's MIR is tens of megabytes.
import type { Body, Span } from "./ir.ts";
import { parseHeader } from "./parse/body.ts";
import { isTrivialConstant, startsBody } from "./parse/file.ts";
import { LineReader, parseSpan } from "./parse/lines.ts";

export interface OutlineEntry extends Pick<Body, "kind" | "name"> {
  readonly start: number;
  readonly end: number;
  /** The return place's span. A constant that is printed as its value has none. */
  readonly anchor?: Span;
  /** By file, the first and last line that any of the body's spans is on. */
  readonly reach: Readonly<Record<string, readonly [number, number]>>;
}

const ANCHOR = /\/\/ return place in scope 0 at (.*)/;
const SPAN = /scope \d+ at (.*):(\d+):\d+: (\d+):\d+$/gm;

/** The second copy of a `const fn`, which serves constant evaluation, is left out. */
export function outline(text: string): OutlineEntry[] {
  const entries: OutlineEntry[] = [];
  const reader = new LineReader(text);
  for (let previous = ""; !reader.done; ) {
    const start = reader.offset;
    const line = reader.read();
    const hasBody = startsBody(line);
    if (hasBody) {
      const close = text.indexOf("\n}", start);
      reader.offset = close < 0 ? text.length + 1 : close + 3;
    }
    if ((hasBody || isTrivialConstant(line)) && previous !== "// MIR FOR CTFE") {
      const end = reader.offset - 1;
      const { kind, name } = parseHeader(line);
      entries.push({ kind, name, start, end, ...spansIn(text.slice(start, end)) });
    }
    previous = line;
  }
  return entries;
}

function spansIn(body: string): Pick<OutlineEntry, "anchor" | "reach"> {
  const reach = new Map<string, readonly [number, number]>();
  for (const [, file, line, endLine] of body.matchAll(SPAN)) {
    const [first, last] = reach.get(file) ?? [Infinity, 0];
    reach.set(file, [Math.min(first, Number(line)), Math.max(last, Number(endLine))]);
  }
  return { anchor: parseSpan(ANCHOR.exec(body)?.[1] ?? ""), reach: Object.fromEntries(reach) };
}
