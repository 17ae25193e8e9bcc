// Spans that hold no offsets, so that results survive edits elsewhere, and their way back to a file.

import { type Expansion, type Origin, substitutionAt, wholeCall } from "../expand/expansion.ts";
import type { FileRange } from "../model/diagnostic.ts";
import { Token } from "../syntax/token-kind.ts";
import type { TokenRange } from "../syntax/tokens.ts";
import { type DefId, isCallId, isRoot, unitOf } from "./ids.ts";
import { crateOf, type Db } from "./inputs.ts";
import { bareRange } from "./items/item-details.ts";
import { placeOf, tokensOf, type Unit, unitSyntax } from "./items/units.ts";
import { attributeSyntax } from "./macros/attribute-calls.ts";
import { callDefinition } from "./macros/call-state.ts";

export type Span =
  /** Tokens of a unit's tree. An empty range is the point after the token before it. */
  | ({ readonly unit: DefId } & TokenRange)
  /** A definition's own tokens: a call's input, or a macro's name and rules. */
  | ({ readonly own: DefId } & TokenRange)
  /** `head` is the item up to its first brace, as rustc shows a definition. For a call, `item` is its call site. */
  | { readonly definition: DefId; readonly show: "name" | "head" | "item" };

export const spanIn = (unit: DefId, { start, end }: TokenRange): Span => ({ unit, start, end });
export const tokenSpan = (unit: DefId, start: number): Span => ({ unit, start, end: start + 1 });
export const headOf = (definition: DefId): Span => ({ definition, show: "head" });
export const nameOf = (definition: DefId): Span => ({ definition, show: "name" });

/** Where a span's tokens were written. That is in a macro's definition if they are the macro's own. */
export function fileRange(db: Db, span: Span): FileRange {
  if ("unit" in span) return unitRange(db, unitSyntax(db, span.unit), span);
  if ("own" in span) return ownRange(db, span.own, span);
  const { definition, show } = span;
  if (isRoot(definition)) return { file: crateOf(db, definition).root, start: 0, end: 0 };
  if (isCallId(definition)) return ownRange(db, definition, callSite(db, definition));
  const { unit, place } = placeOf(db, definition);
  if (show === "name" && place.name >= 0) return unitRange(db, unit, { start: place.name, end: place.name + 1 });
  return unitRange(db, unit, bareRange(unit.tree, place.node), show !== "item");
}

/** The outermost macro call that a span comes from, or nothing if it comes from none. */
export function outermostCall(db: Db, span: Span): DefId | undefined {
  let call: DefId | undefined;
  const start = "unit" in span ? span.unit : "own" in span ? span.own : span.definition;
  for (let at = start; !isRoot(at); at = unitOf(at)) {
    if (unitIsFile(db, at, start)) break;
    if (isCallId(at)) call = at;
  }
  return call;
}

const unitIsFile = (db: Db, id: DefId, start: DefId): boolean => id !== start && unitSyntax(db, id).file !== undefined;

function ownRange(db: Db, id: DefId, { start, end }: TokenRange, head = false): FileRange {
  const { unit, place } = placeOf(db, id);
  return unitRange(db, unit, { start: place.start + start, end: place.start + end }, head);
}

/** All of a call with `!`, an attribute's `#[...]`, or a derive's path. */
function callSite(db: Db, id: DefId): TokenRange {
  const call = callDefinition(db, id);
  const input = tokensOf(db, id);
  if (call.wants === "macro") return { start: 0, end: input.count };
  const { tree, written } = attributeSyntax(db, call, input);
  const alone = call.wants === "attribute-macro" && tree.start(written.node) + 2 >= written.start;
  return alone ? tree.range(written.node) : written;
}

export function unitRange(db: Db, unit: Unit, range: TokenRange, head = false): FileRange {
  const { file, call } = unit;
  const { start, end } = range;
  if (file) {
    const { starts, ends, text, tokens } = file.lexed;
    const last = Math.min(end, tokens.count) - 1;
    const to = last < 0 ? 0 : ends[last];
    const from = start <= last ? starts[start] : to;
    const brace = head ? text.slice(from, to).split("{", 1)[0].trimEnd() : "";
    return { file: file.path, start: from, end: brace === "" || brace.includes("\n") ? to : from + brace.length };
  }
  if (!call || (call.expansion && !call.expansion.origins)) return ownRange(db, unit.id, range, head);
  const { origins, parts } = call.expansion ?? {};
  const last = origins?.[end - 1] ?? wholeCall;
  const first = start < end ? (origins?.[start] ?? wholeCall) : last;
  const empty = start === end ? 1 : 0;
  if (first === wholeCall || (first < 0 && call.macro === undefined))
    return ownRange(db, unit.id, callSite(db, unit.id));
  const written = call.macro && call.expansion && inDefinition(call.expansion, range, first, last);
  if (call.macro && written) return ownRange(db, call.macro, written, head);
  const whole = ownRange(
    db,
    unit.id,
    { start: first + empty, end: (last === wholeCall ? first : Math.max(first, last)) + 1 },
    head,
  );
  const part = end === start + 1 ? parts?.get(start) : undefined;
  const fits = part && whole.end - whole.start === tokensOf(db, unit.id).text(first).length;
  return fits ? { file: whole.file, start: whole.start + part.start, end: whole.start + part.end } : whole;
}

/**
 * A range that a macro put together is in that macro, where a variable stands for what it matched. Only token trees
 * that are passed on keep their places in the call.
 */
function inDefinition(
  expansion: Expansion,
  { start, end }: TokenRange,
  first: Origin,
  last: Origin,
): TokenRange | undefined {
  const kind = expansion.tokens.kind(start);
  if (first >= 0 && last >= 0 && end <= start + 1 && (end === start || kind !== Token.OpenInvisible)) return undefined;
  const opening = first < 0 ? undefined : substitutionAt(expansion, start);
  const closing = last < 0 ? undefined : substitutionAt(expansion, end - 1);
  if (first >= 0 && last >= 0) {
    const isJoined = opening && closing && opening.start !== closing.start && !opening.isTree && !closing.isTree;
    if (!isJoined && end > start + 1) return undefined;
  }
  // `$crate` is one token that has the place of its second half.
  const from = first < 0 ? ~first - (kind === Token.DollarCrate && end > start + 1 ? 1 : 0) : opening?.dollar;
  if (from === undefined) return undefined;
  const to = last < 0 ? ~last : closing ? closing.dollar + 1 : from;
  return { start: from + (start === end ? 1 : 0), end: Math.max(from, to) + 1 };
}
