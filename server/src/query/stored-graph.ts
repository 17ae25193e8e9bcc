// The graph that is on disk, and what this session has learnt of each of its nodes.
//
// A stored node can be shown green where it lies. It gets a `Node` only when it is called, must run, or is an input.
import { State } from "./graph-layout.ts";
import type { GraphReader } from "./graph-reader.ts";
import { KeyIndex, keyFingerprint, NOT_STORED } from "./key-index.ts";
import { type Kind, kindNamed } from "./kind.ts";
import type { Node } from "./node.ts";
import { SHARED_CHANNEL } from "./revisions.ts";

export class StoredGraph {
  readonly live: (Node | undefined)[];
  // For the nodes that are not live, these stand in for the fields of the same names.
  readonly verifiedAt: Int32Array;
  readonly channels: Int32Array;
  /** How many sessions, this one included, have not used the node. */
  readonly ages: Uint8Array;
  private readonly kinds: readonly (Kind | undefined)[];
  private keyIndex: KeyIndex | undefined;

  constructor(readonly reader: GraphReader) {
    const count = reader.nodeCount;
    this.live = new Array<Node | undefined>(count).fill(undefined);
    this.verifiedAt = new Int32Array(count);
    this.channels = new Int32Array(count).fill(SHARED_CHANNEL);
    this.ages = new Uint8Array(count);
    for (let index = 0; index < count; index++) this.ages[index] = (reader.state(index) & State.Age) + 1;
    this.kinds = reader.kindNames.map(kindNamed);
  }

  find(kind: Kind, key: string): number {
    const { reader } = this;
    if (reader.nodeCount === 0) return NOT_STORED;
    this.keyIndex ??= new KeyIndex(reader.bytes, reader.nodeCount, (index) => reader.headerStart(index));
    return this.keyIndex.find(keyFingerprint(kind, key));
  }

  /** Nothing if this process has no such query. */
  kind(index: number): Kind | undefined {
    return this.kinds[this.reader.kind(index)];
  }

  isRed(index: number): boolean {
    return (this.reader.state(index) & State.Red) !== 0;
  }

  /** `NOT_STORED` for an edge that does not lead back, so that no walk can loop whatever the bytes say. */
  edge(index: number, position: number): number {
    const target = this.reader.edge(index, position);
    return target < index ? target : NOT_STORED;
  }
}
