// The red-green engine: memoises calls, records what they read, and runs again only what a change reaches.
import { Cancelled } from "./cancelled.ts";
import type { Query, Reader } from "./definition.ts";
import { fingerprintOf, type Kind } from "./kind.ts";
import { ABSENT, Flag, NO_EDGES, Node } from "./node.ts";
import { kindOfInput } from "./query.ts";
import { Revisions, SHARED_CHANNEL } from "./revisions.ts";
import type { Store } from "./store.ts";
import { Table } from "./table.ts";

export interface DatabaseOptions {
  /** Asked before each execution, so it must be as cheap as reading a flag. */
  isCancelled?(): boolean;
  /** The frozen library that a query's key belongs to, if any. The answer for a key never changes. */
  shardOf?(key: string): string | undefined;
  readonly store?: Store;
  /** The name under which this project's graph is stored. Without it, only shards are. */
  readonly graphName?: string;
  onExecute?(queryName: string, key: string): void;
}

const NO_CYCLE = Number.POSITIVE_INFINITY;
const UNSETTLED = -1;

export class Database<C> implements Reader<C> {
  private readonly tables: (Table | undefined)[] = [];
  private readonly revisions = new Revisions();
  /** The current revision, or `UNSETTLED` while inputs wait to be read again, which keeps calls off the fast path. */
  private settledAt = this.revisions.current;
  private readonly suspects = new Set<Node>();
  private readonly changed = new Set<Node>();

  /** The edges of all running queries, the innermost last. */
  private readonly reads: Node[] = [];
  private readonly provisional: Node[] = [];
  private readonly provisionalValues = new Map<Node, unknown>();
  private lastSerial = 0;
  /** The innermost frame's serial number, or 0 outside any query. */
  private frame = 0;
  /** The serial number of the outermost frame that the innermost one has reached through a cycle. */
  private cycleHead = NO_CYCLE;
  /** The flags of all that the innermost frame has read. */
  private readFlags = 0;

  constructor(
    readonly context: C,
    private readonly options: DatabaseOptions,
  ) {}

  /** The input is read again before the next query. If its digest is the same, nothing has changed. */
  invalidate<K extends string, V>(input: Query<C, K, V>, key: K): void {
    const node = this.tableOf(kindOfInput(input)).nodes.get(key);
    if (node !== undefined) this.suspect(node);
  }

  invalidateAll<K extends string, V>(input: Query<C, K, V>): void {
    for (const node of this.tableOf(kindOfInput(input)).nodes.values()) this.suspect(node);
  }

  save(): void {
    this.settle();
  }

  checkCancelled(): void {
    if (this.options.isCancelled?.()) throw new Cancelled();
  }

  markTransient(): void {
    this.readFlags |= Flag.Transient;
  }

  /** What calling a query does. */
  fetch(kind: Kind, key: string): unknown {
    const node = this.tables[kind.id]?.nodes.get(key);
    if (node === undefined || node.verifiedAt !== this.settledAt || node.value === ABSENT) {
      return this.fetchSlowly(kind, key, node);
    }
    this.record(node);
    return node.value;
  }

  private record(node: Node): void {
    node.flags |= Flag.Used;
    this.readFlags |= node.flags;
    if (node.mark !== this.frame && (node.flags & Flag.Frozen) === 0 && this.frame !== 0) {
      node.mark = this.frame;
      this.reads.push(node);
    }
  }

  private fetchSlowly(kind: Kind, key: string, known: Node | undefined): unknown {
    if (this.settledAt === UNSETTLED && this.frame === 0) {
      this.settle();
      return this.fetch(kind, key);
    }
    const node = known ?? this.create(kind, key);
    if ((node.flags & (Flag.Running | Flag.Provisional)) === 0) this.refresh(node, true);
    if ((node.flags & (Flag.Running | Flag.Provisional)) === 0) {
      this.record(node);
      return node.value;
    }
    this.cycleHead = Math.min(this.cycleHead, node.mark);
    if ((node.flags & Flag.Provisional) !== 0) return this.provisionalValues.get(node);
    if (kind.onCycle === undefined) throw new Error(`the query \`${kind.name}\` of \`${key}\` depends on itself`);
    return kind.onCycle(key);
  }

  private tableOf(kind: Kind): Table {
    while (this.tables.length <= kind.id) this.tables.push(undefined);
    const table = this.tables[kind.id] ?? new Table(kind);
    this.tables[kind.id] = table;
    return table;
  }

  private create(kind: Kind, key: string): Node {
    const frozen = !kind.isInput && this.options.shardOf?.(key) !== undefined;
    const node = new Node(kind, key, frozen ? Flag.Red | Flag.Frozen : Flag.Red);
    if (kind.isInput) node.channels = SHARED_CHANNEL;
    this.tableOf(kind).nodes.set(key, node);
    return node;
  }

  /** Brings a node up to date, or leaves it provisional. */
  private refresh(node: Node, needsValue: boolean): void {
    if (node.kind.isInput) {
      if ((node.flags & Flag.Red) !== 0 || (needsValue && node.value === ABSENT)) this.readInput(node);
      node.verifiedAt = this.revisions.current;
      return;
    }
    if ((node.flags & Flag.Red) === 0) {
      if (this.revisions.isQuietSince(node.channels, node.verifiedAt) || this.validate(node)) {
        node.verifiedAt = this.revisions.current;
        if (!needsValue || node.value !== ABSENT) return;
      } else node.flags |= Flag.Red;
    }
    this.execute(node);
  }

  /** Whether all that the node read is as it was. Edges go in order: a later one may make no sense after a change. */
  private validate(node: Node): boolean {
    const { frame, cycleHead, readFlags } = this;
    const readCount = this.reads.length;
    const provisionalCount = this.provisional.length;
    if ((this.lastSerial & 255) === 0) this.checkCancelled();
    this.frame = node.mark = ++this.lastSerial;
    node.flags |= Flag.Running;
    try {
      let channels = 0;
      for (const edge of node.edges) {
        if ((edge.flags & (Flag.Running | Flag.Provisional)) !== 0) return false;
        if (edge.verifiedAt !== this.revisions.current) this.refresh(edge, false);
        if ((edge.flags & Flag.Provisional) !== 0 || edge.changedAt > node.verifiedAt) return false;
        channels |= edge.channels;
      }
      node.channels = channels;
      return true;
    } finally {
      node.flags &= ~Flag.Running;
      this.frame = frame;
      this.cycleHead = cycleHead;
      this.readFlags = readFlags;
      if (this.reads.length > readCount) this.reads.length = readCount;
      if (this.provisional.length > provisionalCount) this.dropProvisional(provisionalCount);
    }
  }

  private execute(node: Node): void {
    this.checkCancelled();
    const { kind, key } = node;
    this.options.onExecute?.(kind.name, key);
    const { frame, cycleHead, readFlags } = this;
    const readCount = this.reads.length;
    const provisionalCount = this.provisional.length;
    const serial = ++this.lastSerial;
    this.frame = node.mark = serial;
    this.cycleHead = NO_CYCLE;
    this.readFlags = 0;
    node.flags |= Flag.Running;
    // A caller that catches a throw has read all that led to it, and may not see it again.
    let passedFlags: number = Flag.Transient;
    let isProvisional = false;
    try {
      const value = kind.compute(this, key);
      if (this.cycleHead < serial) {
        // Its reads stay where they are, and so become those of its caller and at last of the head.
        this.provisionalValues.set(node, value);
        this.provisional.push(node);
        node.flags |= Flag.Provisional;
        isProvisional = true;
        passedFlags = this.readFlags;
      } else {
        this.commit(node, value, readCount);
        this.reads.length = readCount;
        passedFlags = 0;
      }
    } finally {
      // The stack may have run out, so the state is put back before any call is made.
      node.flags &= ~Flag.Running;
      this.frame = frame;
      this.cycleHead = isProvisional && this.cycleHead < cycleHead ? this.cycleHead : cycleHead;
      this.readFlags = readFlags | passedFlags;
      if (frame === 0) this.reads.length = 0;
      if (!isProvisional && this.provisional.length > provisionalCount) this.dropProvisional(provisionalCount);
    }
  }

  /** Makes a finished execution the node's memo. It stays red until the last step, in case one throws. */
  private commit(node: Node, computed: unknown, readCount: number): void {
    const { kind } = node;
    let value = computed;
    // A green node ran only because its result was not in memory: its edges and its age still hold.
    if ((node.flags & (Flag.Red | Flag.Frozen)) === Flag.Red) {
      const before = node.fingerprint ?? (node.value === ABSENT ? undefined : fingerprintOf(kind, node.value));
      const after = before === undefined ? undefined : fingerprintOf(kind, value);
      this.takeEdges(node, readCount);
      if (before === undefined || before !== after) node.changedAt = this.revisions.current;
      else if (kind.isData && node.value !== ABSENT) value = node.value;
      this.tableOf(kind).hold(node, value);
      node.fingerprint = after;
      node.flags &= ~Flag.Transient;
    } else this.tableOf(kind).hold(node, value);
    node.verifiedAt = this.revisions.current;
    node.flags = (node.flags & ~Flag.Red) | (this.readFlags & Flag.Transient);
  }

  private takeEdges(node: Node, readCount: number): void {
    const { reads } = this;
    const stamp = ++this.lastSerial;
    let end = readCount;
    let channels = 0;
    for (let index = readCount; index < reads.length; index++) {
      const edge = reads[index];
      if (edge.mark === stamp) continue;
      edge.mark = stamp;
      channels |= edge.channels;
      reads[end++] = edge;
    }
    node.edges = end === readCount ? NO_EDGES : reads.slice(readCount, end);
    node.channels = channels;
  }

  private dropProvisional(keep: number): void {
    for (let index = keep; index < this.provisional.length; index++) {
      const node = this.provisional[index];
      node.flags &= ~Flag.Provisional;
      node.mark = 0;
      this.provisionalValues.delete(node);
    }
    this.provisional.length = keep;
  }

  private suspect(input: Node): void {
    if ((input.flags & Flag.Red) !== 0) return;
    this.suspects.add(input);
    this.settledAt = UNSETTLED;
  }

  /** Reads the invalidated inputs, and starts a revision if any is different. */
  private settle(): void {
    for (const input of this.suspects) {
      this.readInput(input);
      this.suspects.delete(input);
    }
    if (this.changed.size > 0) this.revisions.advance([...this.changed]);
    this.changed.clear();
    this.settledAt = this.revisions.current;
  }

  /** An evicted input may have changed with no word of it yet. That counts from the next outermost call. */
  private readInput(input: Node): void {
    const { kind } = input;
    const value = kind.compute(this, input.key);
    const before = input.fingerprint ?? (input.value === ABSENT ? undefined : fingerprintOf(kind, input.value));
    const after = before === undefined ? undefined : fingerprintOf(kind, value);
    if (before === undefined || before !== after) {
      if ((input.flags & Flag.Red) !== 0) input.changedAt = this.revisions.current;
      else {
        this.changed.add(input);
        this.settledAt = UNSETTLED;
      }
    }
    this.tableOf(kind).hold(input, value);
    input.fingerprint = after;
    input.flags &= ~Flag.Red;
  }
}
