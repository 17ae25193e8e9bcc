// One memoised call of a query or an input.
import { NOT_STORED } from "./key-index.ts";
import type { Kind } from "./kind.ts";

/** In place of a result that is not in memory; `undefined` is a result like any other. */
export const ABSENT: unique symbol = Symbol("absent");

/** A fingerprint that equals no result's. */
export const INCOMPARABLE = "";

export const NO_EDGES: readonly Node[] = [];

export enum Flag {
  /** Being validated or executed. */
  Running = 1,
  /** Has a result that holds only until the head of its cycle ends. */
  Provisional = 2,
  /** Its edges prove nothing: it never ran, or one of them is known to have changed. */
  Red = 4,
  /** A constant of its key. */
  Frozen = 8,
  /** Must not go to disk. */
  Transient = 16,
  /** Asked for since eviction last passed by. */
  Used = 32,
  /** Made by a large piece of work, which would be dear to repeat. */
  Bulk = 64,
  /** Made from a node of the stored graph. */
  Inherited = 128,
  /** Its result is the one that the stored graph has the fingerprint of. */
  AsStored = 256,
  /** The collector has found no way to it. */
  Unreached = 512,
}

export class Node {
  value: unknown = ABSENT;
  /** Of the result; made only when it is to be compared or the result is to leave memory. */
  fingerprint: string | undefined = undefined;
  /** What it read, in the order of first reading; nothing while its edges are those of the stored graph. */
  edges: readonly Node[] | undefined = NO_EDGES;
  /** The last revision in which the result was known to hold. */
  verifiedAt = 0;
  /** The last revision in which the result was found to be different. */
  changedAt = 0;
  /** The channels of all inputs that it reaches. */
  channels = 0;
  /** While running or provisional, its frame's serial number. Otherwise the stamp of the last pass to see it. */
  mark = 0;
  /** Its index in the stored graph or, if it is frozen, the number of its shard. */
  stored = NOT_STORED;

  constructor(
    readonly kind: Kind,
    readonly key: string,
    public flags: number,
  ) {}
}
