// Encodes a graph, one node after another.
import { ByteWriter } from "./bytes.ts";
import { FINGERPRINT_BYTES } from "./fingerprint.ts";
import { COUNT_SHIFT, PACKED_OFFSET, PADDING_BYTES, SPILLED_COUNT, State, WIDTH_SHIFT } from "./graph-layout.ts";
import type { GraphReader } from "./graph-reader.ts";

export interface NodeRecord {
  readonly kind: number;
  readonly key: string;
  readonly keyFingerprint: Uint8Array;
  readonly resultFingerprint: Uint8Array | undefined;
  readonly result: string | undefined;
}

const NO_FINGERPRINT = new Uint8Array(FINGERPRINT_BYTES);

export class GraphWriter {
  private readonly nodes = new ByteWriter();
  private readonly details = new ByteWriter();
  private readonly ends = new ByteWriter();
  private nodeCount = 0;
  private edgeCount = 0;

  /** Returns the node's index. `state` is its age, and whether it is red. */
  add(record: NodeRecord, state: number, edges: readonly number[]): number {
    this.nodes.bytes(record.keyFingerprint);
    this.nodes.bytes(record.resultFingerprint ?? NO_FINGERPRINT);
    this.details.integer(record.result === undefined ? state : state | State.HasResult, 1);
    this.details.leb128(Buffer.byteLength(record.key));
    this.details.text(record.key);
    if (record.result !== undefined) this.details.text(record.result);
    return this.finishNode(record.kind, edges);
  }

  /** Like `add`, with the key, the result and their fingerprints taken undecoded from another graph. */
  copy(source: GraphReader, index: number, kind: number, state: number, edges: readonly number[]): number {
    const header = source.headerStart(index);
    this.nodes.bytes(source.bytes, header, header + PACKED_OFFSET);
    this.details.integer(state | (source.state(index) & State.HasResult), 1);
    this.details.bytes(source.bytes, source.detailsStart(index) + 1, source.detailsStart(index + 1));
    return this.finishNode(kind, edges);
  }

  finish(kindNames: readonly string[]): Uint8Array {
    const tail = new ByteWriter();
    tail.text(kindNames.join("\n"));
    for (const count of [this.nodes.length, this.details.length, this.nodeCount, this.edgeCount])
      tail.integer(count, 4);
    const padding = new Uint8Array(PADDING_BYTES);
    return Buffer.concat([this.nodes.written(), padding, this.details.written(), this.ends.written(), tail.written()]);
  }

  private finishNode(kind: number, edges: readonly number[]): number {
    let bits = 1;
    for (const edge of edges) bits |= edge;
    const width = (39 - Math.clz32(bits)) >> 3;
    const count = Math.min(edges.length, SPILLED_COUNT);
    this.nodes.integer(kind | ((width - 1) << WIDTH_SHIFT) | (count << COUNT_SHIFT), 2);
    if (count === SPILLED_COUNT) this.nodes.leb128(edges.length);
    for (const edge of edges) this.nodes.integer(edge, width);
    this.ends.integer(this.details.length, 4);
    this.edgeCount += edges.length;
    return this.nodeCount++;
  }
}
