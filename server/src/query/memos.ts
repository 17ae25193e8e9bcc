// Where nodes and their results are kept: in memory, in the project's stored graph, or in a library's shard.
import { Collector } from "./collector.ts";
import { State } from "./graph-layout.ts";
import { GraphReader } from "./graph-reader.ts";
import { GraphWriter } from "./graph-writer.ts";
import { NOT_STORED } from "./key-index.ts";
import { decodeData, fingerprintOf, type Kind } from "./kind.ts";
import { ABSENT, Flag, Node } from "./node.ts";
import { FIRST_REVISION, SHARED_CHANNEL } from "./revisions.ts";
import { GraphSaver } from "./save-graph.ts";
import { Shard } from "./shard.ts";
import type { Store } from "./store.ts";
import { StoredGraph } from "./stored-graph.ts";
import { Table } from "./table.ts";

export interface StorageOptions {
  /** The frozen library that a query's key belongs to, if any. The answer for a key never changes. */
  shardOf?(key: string): string | undefined;
  readonly store?: Store;
  /** The name under which this project's graph is stored. Without it, only shards are. */
  readonly graphName?: string;
}

export class Memos {
  /** By the id of their kind. */
  readonly tables: (Table | undefined)[] = [];
  private stored: StoredGraph | undefined;
  private isGraphSaved = true;
  private readonly shards: Shard[] = [];
  private readonly shardNumbers = new Map<string, number>();
  private readonly collector = new Collector();

  constructor(private readonly options: StorageOptions) {}

  /** Read on first use, by when every query is declared. */
  get graph(): StoredGraph {
    this.stored ??= this.readGraph();
    return this.stored;
  }

  tableOf(kind: Kind): Table {
    while (this.tables.length <= kind.id) this.tables.push(undefined);
    const table = this.tables[kind.id] ?? new Table(kind);
    this.tables[kind.id] = table;
    return table;
  }

  /** The node for a call that has none in memory. */
  create(kind: Kind, key: string): Node {
    const shard = kind.isInput ? undefined : this.options.shardOf?.(key);
    const index = shard === undefined ? this.graph.find(kind, key) : NOT_STORED;
    if (index !== NOT_STORED && this.graph.live[index] === undefined) return this.inherit(index, kind, key);
    const node = shard === undefined ? new Node(kind, key, Flag.Red) : new Node(kind, key, Flag.Frozen);
    if (kind.isInput) node.channels = SHARED_CHANNEL;
    if (shard !== undefined && kind.isData) node.stored = this.shardNumber(shard);
    this.collector.noteBirth(node);
    this.tableOf(kind).nodes.set(key, node);
    return node;
  }

  /** The node for a stored one that has none in memory; nothing if there can be none. */
  revive(index: number): Node | undefined {
    const kind = this.graph.kind(index);
    if (kind === undefined) return undefined;
    const key = this.graph.reader.key(index);
    // A kind or a key that is not the one in the fingerprint would call a query with a key that it cannot take.
    const isSound = !this.tableOf(kind).nodes.has(key) && this.graph.find(kind, key) === index;
    return isSound ? this.inherit(index, kind, key) : undefined;
  }

  /** Gives a green node its stored result, if it has one. */
  load(node: Node): boolean {
    if (!node.kind.isData || node.stored === NOT_STORED) return false;
    let value: unknown = ABSENT;
    if ((node.flags & Flag.Frozen) !== 0) value = this.shards[node.stored].load(node.kind, node.key);
    else if ((node.flags & Flag.AsStored) !== 0) value = decodeData(this.graph.reader.result(node.stored));
    if (value !== ABSENT) this.tableOf(node.kind).hold(node, value);
    return value !== ABSENT;
  }

  /**
   * Gives a node a result that may be new, and tells whether it is. Equal data keeps the old object, which its
   * readers may hold on to.
   */
  replace(node: Node, value: unknown): boolean {
    const { kind } = node;
    const before = this.fingerprint(node);
    const after = before === undefined ? undefined : fingerprintOf(kind, value);
    const isNew = before === undefined || before !== after;
    if (isNew || !kind.isData || node.value === ABSENT) this.tableOf(kind).hold(node, value);
    node.fingerprint = after;
    if (isNew) node.flags &= ~Flag.AsStored;
    if (!kind.isInput) this.isGraphSaved = false;
    return isNew;
  }

  /** Gives a green node the result that it lacked. */
  restore(node: Node, value: unknown): void {
    const { kind, key } = node;
    this.tableOf(kind).hold(node, value);
    if (!kind.isData || (node.flags & Flag.Transient) !== 0) return;
    // Each half-typed name is looked up in libraries, and a shard would keep every such miss for ever.
    const isMissWhileTyping = value === undefined && node.verifiedAt > FIRST_REVISION;
    if ((node.flags & Flag.Frozen) === 0) this.isGraphSaved = false;
    else if (node.stored !== NOT_STORED && !isMissWhileTyping) this.shards[node.stored].add(kind, key, value);
  }

  collectGarbage(revision: number): void {
    for (const node of this.collector.garbage(revision, () => this.nodes())) {
      this.tableOf(node.kind).nodes.delete(node.key);
      if ((node.flags & Flag.Frozen) !== 0 || node.stored === NOT_STORED) continue;
      this.graph.live[node.stored] = undefined;
      this.graph.ages[node.stored] = State.Age;
    }
  }

  save(checkCancelled: () => void): void {
    for (const shard of this.shards) {
      checkCancelled();
      shard.save();
    }
    const { store, graphName } = this.options;
    if (this.isGraphSaved || store === undefined || graphName === undefined) return;
    const saver = new GraphSaver(this.graph, this.nodes(), checkCancelled);
    const encoded = saver.encode();
    store.write(blobName(graphName), encoded);
    this.stored = saver.adopt(encoded);
    this.isGraphSaved = true;
  }

  private *nodes(): Iterable<Node> {
    for (const table of this.tables) if (table !== undefined) yield* table.nodes.values();
  }

  private inherit(index: number, kind: Kind, key: string): Node {
    const { graph } = this;
    const isRed = kind.isInput || graph.isRed(index);
    const node = new Node(kind, key, Flag.Inherited | Flag.AsStored | (isRed ? Flag.Red : 0));
    if (!isRed) node.edges = undefined;
    node.stored = index;
    node.verifiedAt = graph.verifiedAt[index];
    node.channels = graph.channels[index];
    this.tableOf(kind).nodes.set(key, node);
    graph.live[index] = node;
    return node;
  }

  private fingerprint(node: Node): string | undefined {
    if (node.fingerprint !== undefined || node.kind.digest === undefined) return node.fingerprint;
    if ((node.flags & Flag.AsStored) !== 0) return this.graph.reader.resultFingerprint(node.stored);
    return node.value === ABSENT ? undefined : fingerprintOf(node.kind, node.value);
  }

  private shardNumber(id: string): number {
    const { store } = this.options;
    if (store === undefined) return NOT_STORED;
    const number = this.shardNumbers.get(id) ?? this.shards.push(new Shard(store, id)) - 1;
    this.shardNumbers.set(id, number);
    return number;
  }

  private readGraph(): StoredGraph {
    const { store, graphName } = this.options;
    const encoded = graphName === undefined ? undefined : store?.read(blobName(graphName));
    const reader = encoded === undefined ? undefined : GraphReader.open(encoded);
    return new StoredGraph(reader ?? GraphReader.ofWritten(new GraphWriter().finish([])));
  }
}

function blobName(graphName: string): string {
  return `graph/${graphName}`;
}
