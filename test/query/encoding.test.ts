// The stored graph's encoding gives back what went in.
import fc from "fast-check";
import { expect, test } from "vitest";
import { HEADER_BYTES, State } from "../../server/src/query/graph-layout.ts";
import { GraphReader } from "../../server/src/query/graph-reader.ts";
import { GraphWriter } from "../../server/src/query/graph-writer.ts";

const fingerprint = fc.uint8Array({ minLength: 16, maxLength: 16 });
const edges = fc
  .tuple(fc.constantFrom(1, 2, 3, 4), fc.constantFrom(0, 1, 5, 62, 63, 64, 127, 128, 300))
  .chain(([width, count]) =>
    fc.array(fc.integer({ min: 0, max: 256 ** width - 1 }), { minLength: count, maxLength: count }),
  );
const node = fc.record({
  record: fc.record({
    kind: fc.nat(255),
    key: fc.string({ unit: "grapheme", maxLength: 200, size: "max" }),
    keyFingerprint: fingerprint,
    resultFingerprint: fingerprint,
    result: fc.option(fc.string({ unit: "grapheme" }), { nil: undefined }),
  }),
  state: fc.nat(State.Age | State.Red),
  edges,
});

function decode(reader: GraphReader, index: number) {
  const start = reader.headerStart(index);
  return {
    record: {
      kind: reader.kind(index),
      key: reader.key(index),
      keyFingerprint: Uint8Array.from(reader.bytes.subarray(start, start + 16)),
      resultFingerprint: Uint8Array.from(Buffer.from(reader.resultFingerprint(index), "hex")),
      result: reader.result(index),
    },
    state: reader.state(index) & ~State.HasResult,
    edges: Array.from({ length: reader.degree(index) }, (_, position) => reader.edge(index, position)),
  };
}

test("nodes round-trip over all four widths and the spilled count, written or copied", () => {
  const property = fc.property(fc.array(node, { maxLength: 8 }), (nodes) => {
    const writer = new GraphWriter();
    for (const { record, state, edges } of nodes) writer.add(record, state, edges);
    const encoded = writer.finish(["one", "two"]);
    const reader = GraphReader.ofWritten(encoded);
    expect(nodes.map((_, index) => decode(reader, index))).toEqual(nodes);
    expect(reader.edgeCount).toBe(nodes.flatMap((it) => it.edges).length);

    const copier = new GraphWriter();
    for (const [index, it] of nodes.entries()) copier.copy(reader, index, it.record.kind, it.state, it.edges);
    expect(copier.finish(reader.kindNames)).toEqual(encoded);
  });
  fc.assert(property, { seed: 4, numRuns: 150 });
});

test.each([
  [[0, 255], 2],
  [[0, 256], 4],
  [[65_535, 1], 4],
  [[65_536, 1], 6],
  [[2 ** 24 - 1, 1], 6],
  [[2 ** 24, 1], 8],
  [new Array<number>(62).fill(1), 62],
  [new Array<number>(63).fill(1), 64],
  [new Array<number>(128).fill(1), 130],
])("edges take the width of the largest, and a large count follows the header (%#)", (edges, size) => {
  const writer = new GraphWriter();
  const zeros = new Uint8Array(16);
  writer.add({ kind: 0, key: "", keyFingerprint: zeros, resultFingerprint: zeros, result: undefined }, 0, edges);
  expect(GraphReader.ofWritten(writer.finish([])).headerStart(1)).toBe(HEADER_BYTES + size);
});
