// The cache reader, behind the checksum: whatever bytes a graph or a shard holds, answering and saving end normally.
import fc from "fast-check";
import { MemoryStore } from "../../query/memory-store.ts";
import { Sheet, worldOf } from "../../query/sheet.ts";
import { defineTarget } from "../target.ts";

const MANY = Array.from({ length: 70 }, (_, index) => `i${index}`);

function session(store: MemoryStore, edited: number): void {
  const formulas = {
    dTop: ["o1", "g2", "dWide", "d1@lib"],
    o1: ["e3", "i1"],
    g2: ["e3", "h4"],
    e3: ["i2"],
    h4: ["g2", "i3"],
    dWide: MANY,
    "d1@lib": ["d2@lib", "e3@lib"],
  };
  const sheet = new Sheet(worldOf({ i1: 1, i2: edited }, formulas), { store });
  for (const cell of Object.keys(formulas)) sheet.value(cell);
  sheet.value(`dNew${edited}@lib`);
  sheet.db.save();
}

/** Half of the places count from the end, where the sizes are. */
const place = fc.oneof(fc.nat({ max: 1 << 16 }), fc.integer({ min: -120, max: -1 }));
const damage = fc.record({
  blob: fc.constantFrom("graph/sheet", "graph/sheet", "shard/lib"),
  place: fc.noBias(place),
  kind: fc.constantFrom("flip", "flip", "flip", "overwrite", "overwrite", "remove", "truncate"),
  byte: fc.nat(255),
});

let intact: MemoryStore | undefined;

export const cacheTarget = defineTarget(
  "cache",
  () => fc.tuple(fc.array(damage, { minLength: 1, maxLength: 4 }), fc.nat(1)),
  ([damages, edited]) => {
    if (intact === undefined) {
      intact = new MemoryStore();
      session(intact, 0);
    }
    const store = new MemoryStore();
    for (const [name, bytes] of intact.blobs) store.write(name, bytes);
    for (const { blob, place, kind, byte } of damages) {
      const bytes = store.read(blob) ?? new Uint8Array();
      const at = (place < 0 ? Math.max(bytes.length + place, 0) : place) % Math.max(bytes.length, 1);
      if (kind === "flip") bytes[at] ^= 1 << (byte & 7);
      else if (kind === "overwrite") bytes[at] = byte;
      else if (kind === "remove") store.write(blob, Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + 1)]));
      else store.write(blob, bytes.subarray(0, at));
    }
    session(store, edited);
    session(store, edited);
  },
);
