// Reads an encoded graph in place. Opening it finds where each node starts; all else is decoded when asked for.
import { asBuffer, readLeb128 } from "./bytes.ts";
import { FINGERPRINT_BYTES } from "./fingerprint.ts";
import {
  COUNT_SHIFT,
  FOOTER_BYTES,
  HEADER_BYTES,
  KIND_LIMIT,
  PACKED_OFFSET,
  PADDING_BYTES,
  SPILLED_COUNT,
  State,
  WIDTH_SHIFT,
} from "./graph-layout.ts";

export class GraphReader {
  readonly nodeCount: number;
  readonly edgeCount: number;
  readonly kindNames: readonly string[];
  private readonly view: DataView;
  /** One more than there are nodes: a node's edges end where the next header starts. */
  private readonly headerStarts: Uint32Array;
  private readonly edgeStarts: Uint32Array;
  private readonly firstDetails: number;
  private readonly firstEnd: number;

  /** Nothing if the parts do not fit together. */
  static open(encoded: Uint8Array): GraphReader | undefined {
    const bytes = asBuffer(encoded);
    const footer = bytes.length - FOOTER_BYTES;
    if (footer < 0) return undefined;
    const [nodeBytes, detailBytes, nodeCount, edgeCount] = [0, 4, 8, 12].map((at) => bytes.readUInt32LE(footer + at));
    if (nodeCount * HEADER_BYTES > nodeBytes) return undefined;
    if (nodeBytes + PADDING_BYTES + detailBytes + 4 * nodeCount > footer) return undefined;
    const reader = new GraphReader(bytes, nodeBytes, detailBytes, nodeCount, edgeCount);
    return reader.locateNodes(nodeBytes) ? reader : undefined;
  }

  /** For bytes straight from a `GraphWriter`. */
  static ofWritten(encoded: Uint8Array): GraphReader {
    const reader = GraphReader.open(encoded);
    if (reader === undefined) throw new Error("an encoded graph cannot be read back");
    return reader;
  }

  private constructor(
    readonly bytes: Buffer,
    nodeBytes: number,
    detailBytes: number,
    nodeCount: number,
    edgeCount: number,
  ) {
    this.nodeCount = nodeCount;
    this.edgeCount = edgeCount;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.headerStarts = new Uint32Array(nodeCount + 1);
    this.edgeStarts = new Uint32Array(nodeCount);
    this.firstDetails = nodeBytes + PADDING_BYTES;
    this.firstEnd = this.firstDetails + detailBytes;
    this.kindNames = bytes.toString("utf8", this.firstEnd + 4 * nodeCount, bytes.length - FOOTER_BYTES).split("\n");
  }

  headerStart(index: number): number {
    return this.headerStarts[index];
  }

  kind(index: number): number {
    return this.packed(index) & (KIND_LIMIT - 1);
  }

  resultFingerprint(index: number): string {
    const start = this.headerStarts[index];
    return this.bytes.toString("hex", start + FINGERPRINT_BYTES, start + PACKED_OFFSET);
  }

  degree(index: number): number {
    return (this.headerStarts[index + 1] - this.edgeStarts[index]) / widthOf(this.packed(index));
  }

  edge(index: number, position: number): number {
    const width = widthOf(this.packed(index));
    const word = this.view.getUint32(this.edgeStarts[index] + position * width, true);
    return (word & (-1 >>> (32 - 8 * width))) >>> 0;
  }

  detailsStart(index: number): number {
    return this.firstDetails + (index === 0 ? 0 : this.view.getUint32(this.firstEnd + 4 * (index - 1), true));
  }

  state(index: number): number {
    return this.bytes[this.detailsStart(index)];
  }

  key(index: number): string {
    const { value: length, end } = readLeb128(this.bytes, this.detailsStart(index) + 1);
    return this.bytes.toString("utf8", end, Math.min(end + length, this.detailsStart(index + 1)));
  }

  result(index: number): string | undefined {
    if ((this.state(index) & State.HasResult) === 0) return undefined;
    const { value: length, end } = readLeb128(this.bytes, this.detailsStart(index) + 1);
    return this.bytes.toString("utf8", end + length, this.detailsStart(index + 1));
  }

  private packed(index: number): number {
    return this.view.getUint16(this.headerStarts[index] + PACKED_OFFSET, true);
  }

  /** Also checks every offset that the other methods rely on. */
  private locateNodes(nodeBytes: number): boolean {
    let at = 0;
    let edges = 0;
    for (let index = 0; index < this.nodeCount; index++) {
      if (at + HEADER_BYTES > nodeBytes || this.detailsStart(index + 1) <= this.detailsStart(index)) return false;
      this.headerStarts[index] = at;
      const packed = this.packed(index);
      let count = packed >> COUNT_SHIFT;
      at += HEADER_BYTES;
      if (count === SPILLED_COUNT) ({ value: count, end: at } = readLeb128(this.bytes, at));
      this.edgeStarts[index] = at;
      at += count * widthOf(packed);
      edges += count;
    }
    this.headerStarts[this.nodeCount] = at;
    return at === nodeBytes && edges === this.edgeCount && this.detailsStart(this.nodeCount) === this.firstEnd;
  }
}

function widthOf(packed: number): number {
  return ((packed >> WIDTH_SHIFT) & 3) + 1;
}
