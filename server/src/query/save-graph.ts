// Makes the next stored graph from the nodes in memory and those of the last one.
//
// Nothing is revalidated. A node keeps its edges if each leads to the very result that it read, whether or not that
// result is current: the next run starts from the inputs' digests and finds out.
import { fingerprintBytes } from "./fingerprint.ts";
import { State } from "./graph-layout.ts";
import { GraphReader } from "./graph-reader.ts";
import { GraphWriter, type NodeRecord } from "./graph-writer.ts";
import { keyFingerprint, NOT_STORED } from "./key-index.ts";
import { encodeData, kindNames } from "./kind.ts";
import { ABSENT, Flag, INCOMPARABLE, NO_EDGES, type Node } from "./node.ts";
import { StoredGraph } from "./stored-graph.ts";

/** A node that this many sessions have not used is kept only for the sake of a younger reader. */
const MAX_AGE = 16;

enum Fate {
  Undecided,
  Dropped,
  /** Worth storing only as a fingerprint for its readers. */
  Red,
  Whole,
}

/** Nodes in memory and nodes of the last graph have one numbering here: a live stored node has its stored index. */
export class GraphSaver {
  private readonly nodes: (Node | undefined)[];
  private readonly numbers = new Map<Node, number>();
  private readonly fates: Uint8Array;
  private readonly newIndexes: Int32Array;
  private readonly writer = new GraphWriter();

  constructor(
    private readonly last: StoredGraph,
    inMemory: Iterable<Node>,
    private readonly checkCancelled: () => void,
  ) {
    this.nodes = last.live.slice();
    for (const node of inMemory) {
      if ((node.flags & Flag.Frozen) !== 0 || node.stored !== NOT_STORED) continue;
      this.numbers.set(node, this.nodes.push(node) - 1);
    }
    this.fates = new Uint8Array(this.nodes.length);
    this.newIndexes = new Int32Array(this.nodes.length).fill(NOT_STORED);
  }

  /** Changes no node, so it may be cancelled. */
  encode(): Uint8Array {
    for (let number = 0; number < this.nodes.length; number++) {
      const isWanted = this.ageOf(number) <= MAX_AGE && this.kindOf(number)?.isInput === false;
      if (isWanted && this.fateOf(number) === Fate.Whole) this.write(number);
    }
    return this.writer.finish(kindNames());
  }

  /** Moves every node over to the encoded graph, from which the next save can copy and evicted results can load. */
  adopt(encoded: Uint8Array): StoredGraph {
    const next = new StoredGraph(GraphReader.ofWritten(encoded));
    this.nodes.forEach((node, number) => {
      const index = this.newIndexes[number];
      if (index !== NOT_STORED) {
        next.live[index] = node;
        next.ages[index] = this.ageOf(number);
        next.verifiedAt[index] = node?.verifiedAt ?? this.last.verifiedAt[number];
        next.channels[index] = node?.channels ?? this.last.channels[number];
      }
      if (node !== undefined) this.move(node, index, this.fates[number]);
    });
    return next;
  }

  private move(node: Node, index: number, fate: Fate): void {
    if (index === NOT_STORED && (node.flags & Flag.AsStored) !== 0 && node.kind.digest !== undefined) {
      node.fingerprint = this.last.reader.resultFingerprint(node.stored);
    }
    if (node.edges === undefined && (index === NOT_STORED || fate !== Fate.Whole)) {
      node.edges = NO_EDGES;
      node.flags |= Flag.Red;
    }
    node.stored = index;
    node.flags = index === NOT_STORED ? node.flags & ~Flag.AsStored : node.flags | Flag.AsStored;
  }

  private fateOf(number: number): Fate {
    if (this.fates[number] === Fate.Undecided) {
      if ((number & 1023) === 0) this.checkCancelled();
      this.fates[number] = Fate.Dropped;
      this.fates[number] = this.decide(number);
    }
    return this.fates[number];
  }

  private decide(number: number): Fate {
    const node = this.nodes[number];
    const kind = this.kindOf(number);
    if (kind === undefined || (node !== undefined && !canBeStored(node))) return Fate.Dropped;
    if (kind.isInput) return Fate.Whole;
    const isRed = node === undefined ? this.last.isRed(number) : (node.flags & Flag.Red) !== 0;
    const verifiedAt = node?.verifiedAt ?? this.last.verifiedAt[number];
    const holds = (edge: number) =>
      edge !== NOT_STORED && (this.nodes[edge]?.changedAt ?? 0) <= verifiedAt && this.fateOf(edge) !== Fate.Dropped;
    if (!isRed && this.edgesOf(number).every(holds)) return Fate.Whole;
    return kind.digest === undefined ? Fate.Dropped : Fate.Red;
  }

  private write(number: number): number {
    if (this.newIndexes[number] !== NOT_STORED) return this.newIndexes[number];
    if ((number & 1023) === 0) this.checkCancelled();
    const isWhole = this.fates[number] === Fate.Whole;
    const edges = isWhole ? this.edgesOf(number).map((edge) => this.write(edge)) : [];
    const state = Math.min(this.ageOf(number), State.Age) | (isWhole ? 0 : State.Red);
    const node = this.nodes[number];
    this.newIndexes[number] =
      node === undefined || this.canCopy(node)
        ? this.writer.copy(this.last.reader, number, this.kindOf(number)?.id ?? 0, state, edges)
        : this.writer.add(recordOf(node), state, edges);
    return this.newIndexes[number];
  }

  private canCopy(node: Node): boolean {
    if ((node.flags & Flag.AsStored) === 0) return false;
    const hasResult = (this.last.reader.state(node.stored) & State.HasResult) !== 0;
    return hasResult || !node.kind.isData || node.value === ABSENT;
  }

  private edgesOf(number: number): number[] {
    const edges = this.nodes[number]?.edges;
    if (edges !== undefined) return edges.map((edge) => this.numbers.get(edge) ?? edge.stored);
    const stored: number[] = [];
    const degree = this.last.reader.degree(number);
    for (let position = 0; position < degree; position++) stored.push(this.last.edge(number, position));
    return stored;
  }

  private kindOf(number: number) {
    return this.nodes[number]?.kind ?? this.last.kind(number);
  }

  private ageOf(number: number): number {
    return this.nodes[number] === undefined ? this.last.ages[number] : 0;
  }
}

function canBeStored(node: Node): boolean {
  if ((node.flags & Flag.Transient) !== 0 || node.fingerprint === INCOMPARABLE) return false;
  const isResultKnown = (node.flags & Flag.AsStored) !== 0 || node.fingerprint !== undefined || node.value !== ABSENT;
  return isResultKnown || node.kind.digest === undefined;
}

function recordOf({ kind, key, value, fingerprint }: Node): NodeRecord {
  const result = kind.isData && value !== ABSENT ? encodeData(value) : undefined;
  let resultFingerprint: Uint8Array | undefined;
  if (kind.digest !== undefined) {
    resultFingerprint =
      fingerprint === undefined ? fingerprintBytes(result ?? kind.digest(value)) : Buffer.from(fingerprint, "hex");
  }
  return { kind: kind.id, key, keyFingerprint: keyFingerprint(kind, key), resultFingerprint, result };
}
