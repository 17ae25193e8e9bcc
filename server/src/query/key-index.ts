// Finds a record by the key fingerprint that it starts with, leaving the records where they lie.
import { FINGERPRINT_BYTES, fingerprintBytes } from "./fingerprint.ts";
import type { Kind } from "./kind.ts";

export const NOT_STORED = -1;

/** Names a call across runs. */
export function keyFingerprint(kind: Kind, key: string): Uint8Array {
  return fingerprintBytes(`${kind.name}\0${key}`);
}

export class KeyIndex {
  /** Open addressing; a slot holds a record's number plus one. A fingerprint is its own hash. */
  private readonly slots: Int32Array;

  constructor(
    private readonly bytes: Uint8Array,
    count: number,
    private readonly offsetOf: (record: number) => number,
  ) {
    const slots = new Int32Array(2 ** Math.ceil(Math.log2(count * 1.5 + 1)));
    for (let record = 0; record < count; record++) {
      let slot = hashAt(bytes, offsetOf(record)) & (slots.length - 1);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = record + 1;
    }
    this.slots = slots;
  }

  /** The record with the fingerprint that lies in `source` at `start`, or `NOT_STORED`. */
  find(source: Uint8Array, start = 0): number {
    const { slots, bytes } = this;
    const last = slots.length - 1;
    for (let slot = hashAt(source, start) & last; slots[slot] !== 0; slot = (slot + 1) & last) {
      const offset = this.offsetOf(slots[slot] - 1);
      let same = 0;
      while (same < FINGERPRINT_BYTES && bytes[offset + same] === source[start + same]) same++;
      if (same === FINGERPRINT_BYTES) return slots[slot] - 1;
    }
    return NOT_STORED;
  }
}

function hashAt(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
}
