// Questions about places, and about the statements that copy one to another.
import type { Body, Instruction, Local, Location, Place, Projection } from "./ir.ts";

const NO_PROJECTION: readonly Projection[] = [];

export function wholeLocal(local: Local): Place {
  return { local, projection: NO_PROJECTION };
}

export function isWhole(place: Place): boolean {
  return place.projection.length === 0;
}

/** Whether the place is behind a pointer, and so no part of its local. */
export function isIndirect(place: Place): boolean {
  return place.projection.some(({ kind }) => kind === "deref");
}

/** Equal for projections that select the same part. */
export function projectionKey(projection: Projection): string {
  return projection.kind === "field" ? `.${projection.index}` : Object.values(projection).join(" ");
}

/** Whether `inner` is `outer` or lies within it. */
export function contains(outer: Place, inner: Place): boolean {
  if (outer.local !== inner.local || outer.projection.length > inner.projection.length) return false;
  if (inner.projection.slice(outer.projection.length).some(({ kind }) => kind === "deref")) return false;
  return outer.projection.every((step, index) => projectionKey(step) === projectionKey(inner.projection[index]));
}

export interface Transfer {
  readonly destination: Place;
  readonly source: Place;
}

/** The two sides of `destination = copy source`, or of the same with `move` or `deref_copy`. */
export function transferOf(instruction: Instruction): Transfer | undefined {
  if (instruction.kind !== "assign") return undefined;
  const { place: destination, rvalue } = instruction;
  if (rvalue.kind === "copyForDeref") return { destination, source: rvalue.place };
  if (rvalue.kind === "use" && rvalue.operand.kind !== "const") return { destination, source: rvalue.operand.place };
  return undefined;
}

export function localTransferOf(instruction: Instruction): Transfer | undefined {
  const transfer = transferOf(instruction);
  return transfer && isWhole(transfer.destination) && isWhole(transfer.source) ? transfer : undefined;
}

export function instructionAt(body: Body, { block, index }: Location): Instruction {
  return body.blocks[block].statements[index] ?? body.blocks[block].terminator;
}
