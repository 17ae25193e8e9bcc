// Destination propagation: the two locals of a copy become one, where they never need separate storage.
import { type Access, forEachAccess, forEachDeclaredAccess, forEachInstruction } from "../accesses.ts";
import { takesAddress } from "../dataflow/borrowed-locals.ts";
import type { Body, Local, Location } from "../ir.ts";
import { localTransferOf } from "../places.ts";
import { renameLocals } from "../rewrite.ts";
import { sameType } from "../type-text.ts";
import { LiveRanges } from "./live-ranges.ts";
import { keepStorage } from "./longer-lives.ts";

/** Each round removes a copy, and with it perhaps the last read that kept two other locals apart. */
export function destinationPropagation(body: Body): Body {
  let current = body;
  for (let next = mergeLocals(current); next; next = mergeLocals(current)) current = next;
  return current;
}

/** What ties a local to an address of its own: its first borrow or, failing that, its first drop. */
export interface Pin {
  readonly access: Access;
  readonly location?: Location;
}

export function pinnedLocals(body: Body): Map<Local, Pin> {
  const pins = new Map<Local, Pin>();
  forEachInstruction(body, (instruction, location) =>
    forEachAccess(instruction, (place, access) => {
      if (!takesAddress(place, access)) return;
      const earlier = pins.get(place.local);
      if (!earlier || (earlier.access === "drop" && access !== "drop")) pins.set(place.local, { access, location });
    }),
  );
  forEachDeclaredAccess(body, ({ local }, access) => {
    if (access === "unknown") pins.set(local, { access });
  });
  return pins;
}

/** Undefined if nothing can be merged. */
function mergeLocals(body: Body): Body | undefined {
  const pins = pinnedLocals(body);
  const candidates: (readonly [Local, Local])[] = [];
  forEachInstruction(body, (instruction) => {
    const transfer = localTransferOf(instruction);
    if (!transfer) return;
    const pair = [transfer.destination.local, transfer.source.local] as const;
    if (!pair.some((local) => pins.has(local)) && sameType(body.locals[pair[0]], body.locals[pair[1]])) {
      candidates.push(pair);
    }
  });
  if (candidates.length === 0) return undefined;

  const ranges = new LiveRanges(body, [...new Set(candidates.flat())]);
  const parents: Local[] = [...body.locals.keys()];
  const headOf = (local: Local) => {
    let head = local;
    for (; parents[head] !== head; head = parents[head]) parents[head] = parents[parents[head]];
    return head;
  };
  const merged = new Set<Local>();
  for (const pair of candidates) {
    // The lower number stays, so an argument or the return place always does.
    const [kept, removed] = pair.map(headOf).sort((left, right) => left - right);
    if (kept === removed || removed <= body.argumentCount) continue;
    if (ranges.of(kept).commonPoint(ranges.of(removed)) !== undefined) continue;
    ranges.of(kept).absorb(ranges.of(removed));
    parents[removed] = kept;
    merged.add(kept);
  }
  return merged.size === 0 ? undefined : keepStorage(renameLocals(body, headOf), merged);
}
