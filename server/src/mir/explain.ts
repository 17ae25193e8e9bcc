// Says why each copy or move in a body remains, by the rules of Ferrule's own passes.
import { forEachAccess, forEachInstruction, isWrite } from "./accesses.ts";
import type { FreezeOracle } from "./freeze.ts";
import { type Body, type Local, type Location, type Place, RETURN_PLACE, type Span } from "./ir.ts";
import { copyClasses } from "./passes/copy-prop.ts";
import { type Pin, pinnedLocals } from "./passes/destination-propagation.ts";
import { LiveRanges } from "./passes/live-ranges.ts";
import { instructionAt, isIndirect, isWhole, type Transfer, transferOf } from "./places.ts";
import { type PrintedLine, returnPlaceSpan } from "./print.ts";
import { printInstruction } from "./print-code.ts";
import { sameType } from "./type-text.ts";

export interface Explanation {
  readonly location: Location;
  readonly statement: string;
  readonly span?: Span;
  readonly reason: string;
}

/** How many of a local's writes are looked through for the one to blame. */
const WRITE_LIMIT = 256;

export function explainCopies(body: Body, oracle?: FreezeOracle): Explanation[] {
  const explainer = new Explainer(body, oracle);
  const explanations: Explanation[] = [];
  forEachInstruction(body, (instruction, location) => {
    const transfer = transferOf(instruction);
    if (!transfer) return;
    const reason = explainer.reasonFor(transfer, location);
    explanations.push({ location, statement: printInstruction(instruction), span: instruction.trivia?.span, reason });
  });
  return explanations;
}

export function explanationLines(body: Body, explanations: readonly Explanation[]): PrintedLine[] {
  const title = `// Why copies and moves remain in \`${body.name}\` (Ferrule's analysis, not rustc's):`;
  if (explanations.length === 0) return [{ text: title }, { text: "//   none remain" }];
  const file = returnPlaceSpan(body)?.file;
  const lines = explanations.flatMap(({ location, statement, span, reason }) => [
    { text: `//   ${printLocation(location)}${span ? `, ${lineOf(span, file)}` : ""}: ${statement}`, span },
    { text: `//       ${reason}`, span },
  ]);
  return [{ text: title }, ...lines];
}

export function printLocation({ block, index }: Location): string {
  return `bb${block}[${index}]`;
}

function lineOf(span: Span, ownFile: string | undefined): string {
  return span.file === ownFile ? `line ${span.line}` : `line ${span.line} of ${span.file}`;
}

function pinning({ access }: Pin, where: string): string {
  if (access === "unknown") return `is named${where} by a construct that Ferrule does not know`;
  return access === "drop" ? `is dropped${where}, which takes its address` : `is borrowed${where}`;
}

class Explainer {
  private readonly body: Body;
  private readonly file: string | undefined;
  private readonly heads: readonly Local[];
  private readonly pins: ReadonlyMap<Local, Pin>;
  private readonly ranges: LiveRanges;
  private readonly names = new Map<Local, string>();
  private readonly writes: Location[][];

  constructor(body: Body, oracle: FreezeOracle | undefined) {
    this.body = body;
    this.file = returnPlaceSpan(body)?.file;
    this.heads = copyClasses(body, oracle);
    this.pins = pinnedLocals(body);
    this.ranges = new LiveRanges(body, [...body.locals.keys()]);
    for (const each of body.declarations.toReversed()) {
      if (each.kind === "debug" && each.value.kind !== "const" && isWhole(each.value.place)) {
        this.names.set(each.value.place.local, each.name);
      }
    }
    this.writes = body.locals.map(() => []);
    forEachInstruction(body, (instruction, location) =>
      forEachAccess(instruction, (place, access) => {
        const writes = this.writes[place.local];
        if (isWrite(access) && !isIndirect(place) && writes.length < WRITE_LIMIT) writes.push(location);
      }),
    );
  }

  reasonFor({ destination, source }: Transfer, location: Location): string {
    if (!isWhole(source)) return this.partial("reads", source, location);
    if (!isWhole(destination)) return this.partial("writes", destination, location);
    const [to, from] = [destination.local, source.local];
    if (to === from) return `it copies ${this.name(to)} to itself at ${this.at(location)}, and has no effect`;
    if (this.heads[to] === this.heads[from]) return `nothing requires it at ${this.at(location)}: CopyProp removes it`;
    return (
      this.pinned(from, to) ??
      this.pinned(to, from) ??
      this.mismatch(to, from, location) ??
      this.conflict(to, from, location) ??
      `nothing requires it at ${this.at(location)}: DestinationPropagation can merge ${this.name(from)} with ${this.name(to)}`
    );
  }

  private partial(verb: string, place: Place, location: Location): string {
    const what = isIndirect(place) ? "through a pointer in" : "only a part of";
    return `it ${verb} ${what} ${this.name(place.local)} at ${this.at(location)}, and only whole locals can share storage`;
  }

  private pinned(local: Local, other: Local): string | undefined {
    const pin = this.pins.get(local);
    if (!pin) return undefined;
    const where = pin.location ? ` at ${this.at(pin.location)}` : "";
    const outcome = other === RETURN_PLACE ? "live in the return place" : `share storage with ${this.name(other)}`;
    return `${this.name(local)} ${pinning(pin, where)}, so it cannot ${outcome}`;
  }

  private mismatch(to: Local, from: Local, location: Location): string | undefined {
    const { argumentCount, locals } = this.body;
    const both = `${this.name(from)} and ${this.name(to)}`;
    if (to <= argumentCount && from <= argumentCount) {
      return `the caller provides the storage of both ${both}, so the copy at ${this.at(location)} must stay`;
    }
    return sameType(locals[to], locals[from]) ? undefined : `${both} differ in type at ${this.at(location)}`;
  }

  private conflict(to: Local, from: Local, copy: Location): string | undefined {
    const point = this.ranges.of(to).commonPoint(this.ranges.of(from));
    if (point === undefined) return undefined;
    const copyPoint = this.ranges.writePoint(copy);
    for (const [written, live] of [
      [from, to],
      [to, from],
    ]) {
      const write = this.writes[written].find((location) => {
        const at = this.ranges.writePoint(location);
        return at !== copyPoint && this.ranges.of(live).has(at);
      });
      if (!write) continue;
      return `${this.name(written)} is written at ${this.at(write)} while ${this.name(live)} is still live, so they cannot share storage`;
    }
    return this.ranges.of(from).has(copyPoint)
      ? `${this.name(from)} is still live after the copy at ${this.at(copy)}, so it cannot share storage with ${this.name(to)}`
      : `${this.name(from)} and ${this.name(to)} are both live at ${this.at(this.ranges.locationOf(point))}, so they cannot share storage`;
  }

  private name(local: Local): string {
    const name = this.names.get(local);
    if (name !== undefined) return `\`${name}\``;
    return local === RETURN_PLACE ? "the return place" : `\`_${local}\``;
  }

  private at(location: Location): string {
    const span = instructionAt(this.body, location).trivia?.span;
    return span ? lineOf(span, this.file) : printLocation(location);
  }
}
