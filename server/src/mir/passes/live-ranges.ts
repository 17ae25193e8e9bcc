// Where each local needs storage of its own: wherever it is live or written.
// Every instruction has two points, one where it reads and one after it, where it writes. Point 0 is the body's entry.
import { forEachAccess, isWrite } from "../accesses.ts";
import { Solution } from "../dataflow/framework.ts";
import { liveness, readsLocal } from "../dataflow/liveness.ts";
import type { Body, Local, Location } from "../ir.ts";
import { isWhole, localTransferOf } from "../places.ts";

/** Disjoint intervals of points, in rising order. */
export class Range {
  /** Each interval's first and last point. */
  private bounds: number[];

  constructor(bounds: number[]) {
    this.bounds = bounds;
  }

  has(point: number): boolean {
    return this.bounds[this.firstEndingFrom(point)] <= point;
  }

  /** A point that is in both, found in time that grows with the smaller. */
  commonPoint(other: Range): number | undefined {
    if (other.bounds.length > this.bounds.length) return other.commonPoint(this);
    for (let index = 0; index < other.bounds.length; index += 2) {
      const start = this.bounds[this.firstEndingFrom(other.bounds[index])];
      if (start <= other.bounds[index + 1]) return Math.max(start, other.bounds[index]);
    }
    return undefined;
  }

  /** Takes over the intervals of a range that shares no point with this one, and must not be used again. */
  absorb(other: Range): void {
    const [small, large] = [this.bounds, other.bounds].sort((left, right) => left.length - right.length);
    this.bounds = large;
    for (let index = 0; index < small.length; index += 2) {
      const at = this.firstEndingFrom(small[index]);
      if (large[at - 1] === small[index] - 1) large[at - 1] = small[index + 1];
      else if (large[at] === small[index + 1] + 1) large[at] = small[index];
      else large.splice(at, 0, small[index], small[index + 1]);
    }
  }

  private firstEndingFrom(point: number): number {
    let [low, high] = [0, this.bounds.length / 2];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.bounds[2 * middle + 1] < point) low = middle + 1;
      else high = middle;
    }
    return 2 * low;
  }
}

export class LiveRanges {
  private readonly firstPoints: number[] = [];
  private readonly ranges = new Map<Local, Range>();

  constructor(body: Body, tracked: readonly Local[]) {
    let next = 1;
    for (const { statements } of body.blocks) {
      this.firstPoints.push(next);
      next += 2 * (statements.length + 1);
    }
    // Built from the last point to the first, so each list holds falling bounds.
    const bounds = body.locals.map((): number[] | undefined => undefined);
    for (const local of tracked) bounds[local] = [];
    const add = (local: Local, first: number, last: number) => {
      const list = bounds[local];
      if (list && list[list.length - 1] <= last + 1) list[list.length - 1] = Math.min(first, list[list.length - 1]);
      else list?.push(last, first);
    };
    const solution = new Solution(body, liveness(body, tracked));
    for (let block = body.blocks.length - 1; block >= 0; block--) this.walk(solution, block, tracked, add);
    for (let local = 1; local <= body.argumentCount; local++) add(local, 0, 0);
    for (const local of tracked) this.ranges.set(local, new Range(bounds[local]?.reverse() ?? []));
  }

  of(local: Local): Range {
    return this.ranges.get(local) ?? new Range([]);
  }

  writePoint({ block, index }: Location): number {
    return this.firstPoints[block] + 2 * index + 1;
  }

  locationOf(point: number): Location {
    const block = Math.max(
      this.firstPoints.findLastIndex((first) => first <= point),
      0,
    );
    return { block, index: Math.max(point - this.firstPoints[block], 0) >>> 1 };
  }

  private walk(
    solution: Solution,
    block: number,
    tracked: readonly Local[],
    add: (local: Local, first: number, last: number) => void,
  ): void {
    const { statements, terminator } = solution.body.blocks[block];
    const end = this.writePoint({ block, index: statements.length });
    const liveUntil = new Map(
      solution
        .exit(block)
        .members()
        .map((bit) => [tracked[bit], end]),
    );
    for (let index = statements.length; index >= 0; index--) {
      const instruction = statements[index] ?? terminator;
      const written = this.writePoint({ block, index });
      forEachAccess(instruction, (place, access) => {
        if (!isWrite(access)) return;
        add(place.local, written, liveUntil.get(place.local) ?? written);
        if (access === "store" && isWhole(place)) liveUntil.delete(place.local);
      });
      // Anything but a plain copy may write its result while it still reads its operands.
      const read = localTransferOf(instruction) ? written - 1 : written;
      forEachAccess(instruction, (place, access) => {
        if (readsLocal(place, access) && !liveUntil.has(place.local)) liveUntil.set(place.local, read);
      });
    }
    for (const [local, last] of liveUntil) add(local, block === 0 ? 0 : this.firstPoints[block], last);
  }
}
