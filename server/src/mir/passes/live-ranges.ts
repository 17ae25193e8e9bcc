// Where each local needs storage of its own: wherever it is live or written.
// Every instruction has two points, one where it reads and one after it, where it writes. Point 0 is the body's entry.
import { forEachAccess, isWrite } from "../accesses.ts";
import { Solution } from "../dataflow/framework.ts";
import { liveness, readsLocal } from "../dataflow/liveness.ts";
import type { Body, Local, Location } from "../ir.ts";
import { isWhole, localTransferOf } from "../places.ts";
import { Intervals } from "./intervals.ts";

export class LiveRanges {
  private readonly firstPoints: number[] = [];
  private readonly ranges = new Map<Local, Intervals>();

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
    for (const local of tracked) this.ranges.set(local, new Intervals(bounds[local]?.reverse() ?? []));
  }

  of(local: Local): Intervals {
    return this.ranges.get(local) ?? new Intervals([]);
  }

  writePoint({ block, index }: Location): number {
    return this.firstPoints[block] + 2 * index + 1;
  }

  locationOf(point: number): Location {
    const started = this.firstPoints.findLastIndex((first) => first <= point);
    const block = Math.max(started, 0);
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
    const liveAtExit = solution.exit(block).members();
    const liveUntil = new Map(liveAtExit.map((bit) => [tracked[bit], end]));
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
