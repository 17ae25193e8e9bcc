// Which parts of one source file a body was built from.
import { forEachInstruction } from "../../mir/accesses.ts";
import type { Body, Span } from "../../mir/ir.ts";
import { parseSpan } from "../../mir/parse/lines.ts";
import { returnPlaceSpan } from "../../mir/print.ts";
import type { OffsetRange } from "./span-offsets.ts";

export interface Footprint {
  /** The spans of the body's own code. What was inlined into it is left out. */
  readonly ranges: readonly OffsetRange[];
  /** From the parameters to the end of the body, if it is declared in this file. */
  readonly extent?: OffsetRange;
}

/** `rangeOf` gives undefined for a span in another file. */
export function footprintOf(body: Body, rangeOf: (span: Span | undefined) => OffsetRange | undefined): Footprint {
  const inlined = new Set<number>();
  const parameters: OffsetRange[] = [];
  for (const each of body.declarations) {
    if (each.kind === "scope" && (each.inlined !== undefined || inlined.has(each.scope))) inlined.add(each.id);
    const range = each.kind === "debug" && each.scope === 0 ? rangeOf(each.trivia?.span) : undefined;
    if (range) parameters.push(range);
  }
  const anchor = rangeOf(returnPlaceSpan(body));
  const ranges = anchor ? [anchor] : [];
  const exits: OffsetRange[] = [];
  forEachInstruction(body, ({ kind, trivia }) => {
    const range = inlined.has(trivia?.scope ?? 0) ? undefined : rangeOf(trivia?.span);
    if (range) ranges.push(range);
    if (range && kind === "return") exits.push(range);
  });
  if (!anchor) return { ranges };

  // A closure's debug info also points at the variables that it captures, but its type says where it starts.
  const head = body.name.endsWith("}")
    ? rangeOf(parseSpan(/\(_1: [^{,]*\{[a-z ]+@(.*)/.exec(body.header)?.[1] ?? ""))
    : parameters[0];
  const start = Math.min(anchor.start, head?.start ?? anchor.start);
  // A macro's arguments may be written far below its text, so the body's end is where it returns, if it does.
  const end = (exits.length > 0 ? exits : ranges).reduce((last, range) => Math.max(last, range.end), anchor.end);
  return { ranges: [...parameters, ...ranges], extent: { start, end } };
}
