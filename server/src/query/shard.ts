// The stored results of one frozen library, which every project that uses the library shares.
//
//   entries  each: key fingerprint (16 bytes), where its result ends, from the start of all results (4)
//   results  JSON
//   footer   entry count (4)
import { asBuffer, ByteWriter } from "./bytes.ts";
import { FINGERPRINT_BYTES } from "./fingerprint.ts";
import { KeyIndex, keyFingerprint, NOT_STORED } from "./key-index.ts";
import { decodeData, encodeData, type Kind } from "./kind.ts";
import { ABSENT } from "./node.ts";
import type { Store } from "./store.ts";

const ENTRY_BYTES = FINGERPRINT_BYTES + 4;
const FOOTER_BYTES = 4;

export class Shard {
  private readonly name: string;
  private stored: Entries | undefined;
  private unsaved: { readonly kind: Kind; readonly key: string; readonly value: unknown }[] = [];

  constructor(
    private readonly store: Store,
    id: string,
  ) {
    this.name = `shard/${id}`;
  }

  /** The stored result, or `ABSENT`. */
  load(kind: Kind, key: string): unknown {
    this.stored ??= new Entries(this.store.read(this.name));
    if (this.stored.count === 0) return ABSENT;
    const entry = this.stored.index.find(keyFingerprint(kind, key));
    if (entry === NOT_STORED) return ABSENT;
    return decodeData(this.stored.bytes.toString("utf8", this.stored.start(entry), this.stored.start(entry + 1)));
  }

  add(kind: Kind, key: string, value: unknown): void {
    this.unsaved.push({ kind, key, value });
  }

  /** Adds to what is stored now, since another server may have added to it too. */
  save(): void {
    if (this.unsaved.length === 0) return;
    const current = new Entries(this.store.read(this.name));
    const entries = new ByteWriter();
    const results = new ByteWriter();
    const copy = (source: Entries, entry: number) => {
      results.bytes(source.bytes, source.start(entry), source.start(entry + 1));
      entries.bytes(source.bytes, entry * ENTRY_BYTES, entry * ENTRY_BYTES + FINGERPRINT_BYTES);
      entries.integer(results.length, 4);
    };
    for (let entry = 0; entry < current.count; entry++) copy(current, entry);
    const known = this.stored ?? current;
    for (let entry = 0; entry < known.count; entry++) {
      if (current.index.find(known.bytes, entry * ENTRY_BYTES) === NOT_STORED) copy(known, entry);
    }
    // A result that was evicted and computed again is in the list twice.
    const added = new Set<string>();
    for (const { kind, key, value } of this.unsaved) {
      const fingerprint = keyFingerprint(kind, key);
      if (current.index.find(fingerprint) !== NOT_STORED) continue;
      if (added.size === added.add(`${kind.id} ${key}`).size) continue;
      results.text(encodeData(value));
      entries.bytes(fingerprint);
      entries.integer(results.length, 4);
    }
    results.integer(entries.length / ENTRY_BYTES, FOOTER_BYTES);
    const bytes = Buffer.concat([entries.written(), results.written()]);
    this.store.write(this.name, bytes);
    this.stored = new Entries(bytes);
    this.unsaved = [];
  }
}

/** An encoded shard; one that is missing or malformed has no entries. */
class Entries {
  readonly bytes: Buffer;
  readonly count: number;
  readonly index: KeyIndex;

  constructor(encoded: Uint8Array | undefined) {
    this.bytes = asBuffer(encoded ?? new Uint8Array());
    const footer = this.bytes.length - FOOTER_BYTES;
    this.count = footer < 0 ? 0 : this.bytes.readUInt32LE(footer);
    if (!this.fitsBefore(footer)) this.count = 0;
    this.index = new KeyIndex(this.bytes, this.count, (entry) => entry * ENTRY_BYTES);
  }

  /** Where the entry's result starts, and the one before it ends. */
  start(entry: number): number {
    return this.count * ENTRY_BYTES + (entry === 0 ? 0 : this.bytes.readUInt32LE(entry * ENTRY_BYTES - 4));
  }

  private fitsBefore(footer: number): boolean {
    if (this.count * ENTRY_BYTES > footer) return false;
    for (let entry = 0; entry < this.count; entry++) if (this.start(entry + 1) < this.start(entry)) return false;
    return this.start(this.count) === footer;
  }
}
