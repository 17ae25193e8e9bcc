// The red-green engine: memoises calls, records what they read, and runs again only what a change reaches.
//
// Cycles are found as in Tarjan's algorithm. A query that reaches a running one, or a result built on one, is
// provisional: its result holds only until the outermost such query, the head, ends, and what it read counts as read
// by the head.
import { Cancelled } from "./cancelled.ts";
import type { Query, Reader } from "./definition.ts";
import { Inputs } from "./inputs.ts";
import { NOT_STORED } from "./key-index.ts";
import type { Kind } from "./kind.ts";
import { Memos, type StorageOptions } from "./memos.ts";
import { ABSENT, Flag, INCOMPARABLE, NO_EDGES, type Node } from "./node.ts";
import { kindOfInput } from "./query.ts";
import { Revisions } from "./revisions.ts";
import type { Table } from "./table.ts";

export interface DatabaseOptions extends StorageOptions {
  /** Asked before each execution, so it must be as cheap as reading a flag. */
  isCancelled?(): boolean;
  onExecute?(queryName: string, key: string): void;
}

const NO_CYCLE = Number.POSITIVE_INFINITY;
const IN_CYCLE = Flag.Running | Flag.Provisional;
/** In place of the channels that a node reaches, when something that it read is no longer the same. */
const CHANGED = -1;

export class Database<C> implements Reader<C> {
  private readonly memos: Memos;
  private readonly tables: readonly (Table | undefined)[];
  private readonly revisions = new Revisions();
  private readonly inputs: Inputs;

  /** The edges of all running queries, the innermost last. */
  private readonly reads: Node[] = [];
  private readonly provisional: Node[] = [];
  private readonly provisionalValues = new Map<Node, unknown>();
  private lastSerial = 0;
  /** The innermost frame's serial number, or 0 outside any query. */
  private frame = 0;
  /** The lowest serial number that the innermost frame has reached through a cycle. */
  private cycleHead = NO_CYCLE;
  /** The flags of all that the innermost frame has read. */
  private readFlags = 0;

  constructor(
    readonly context: C,
    private readonly options: DatabaseOptions,
  ) {
    this.memos = new Memos(options);
    this.tables = this.memos.tables;
    this.inputs = new Inputs(this, this.memos, this.revisions);
  }

  /** The input is read again before the next query. If its digest is the same, nothing has changed. */
  invalidate<K extends string, V>(input: Query<C, K, V>, key: K): void {
    const node = this.memos.tableOf(kindOfInput(input)).nodes.get(key);
    if (node !== undefined) this.inputs.suspect(node);
  }

  invalidateAll<K extends string, V>(input: Query<C, K, V>): void {
    for (const node of this.memos.tableOf(kindOfInput(input)).nodes.values()) this.inputs.suspect(node);
  }

  /** Stores what is new since the last save. If it is cancelled it returns early, and leaves the rest to the next. */
  save(): void {
    this.inputs.settle();
    try {
      this.memos.save(() => this.checkCancelled());
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
    }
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
    if (node === undefined || node.verifiedAt !== this.inputs.settledAt || node.value === ABSENT) {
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
    if (!this.inputs.isSettled && this.frame === 0) {
      this.inputs.settle();
      return this.fetch(kind, key);
    }
    const node = known ?? this.memos.create(kind, key);
    if ((node.flags & IN_CYCLE) === 0) this.refresh(node, true);
    if ((node.flags & IN_CYCLE) === 0) {
      this.record(node);
      return node.value;
    }
    this.cycleHead = Math.min(this.cycleHead, node.mark);
    if ((node.flags & Flag.Provisional) !== 0) return this.provisionalValues.get(node);
    if (kind.onCycle === undefined) throw new Error(`the query \`${kind.name}\` of \`${key}\` depends on itself`);
    return kind.onCycle(key);
  }

  /** Brings a node up to date, or leaves it provisional. */
  private refresh(node: Node, needsValue: boolean): void {
    if (node.kind.isInput) {
      if ((node.flags & Flag.Red) !== 0 || (needsValue && node.value === ABSENT)) this.inputs.read(node);
      node.verifiedAt = this.revisions.current;
      return;
    }
    if ((node.flags & Flag.Red) === 0) {
      if (this.revisions.isQuietSince(node.channels, node.verifiedAt) || this.validate(node)) {
        node.verifiedAt = this.revisions.current;
        if (!needsValue || node.value !== ABSENT || this.memos.load(node)) return;
      } else node.flags |= Flag.Red;
    }
    this.execute(node);
  }

  /** Whether all that the node read is as it was. A cycle counts as a change, and what ran inside it is forgotten. */
  private validate(node: Node): boolean {
    if ((this.lastSerial & 255) === 0) this.checkCancelled();
    const { frame, cycleHead, readFlags } = this;
    const readCount = this.reads.length;
    const provisionalCount = this.provisional.length;
    this.frame = node.mark = ++this.lastSerial;
    node.flags |= Flag.Running;
    try {
      const { edges, stored, verifiedAt } = node;
      const channels = edges === undefined ? this.checkStored(stored, verifiedAt) : this.checkEdges(edges, verifiedAt);
      if (channels !== CHANGED) node.channels = channels;
      return channels !== CHANGED;
    } finally {
      node.flags &= ~Flag.Running;
      this.frame = frame;
      this.cycleHead = cycleHead;
      this.readFlags = readFlags;
      if (this.reads.length > readCount) this.reads.length = readCount;
      if (this.provisional.length > provisionalCount) this.dropProvisional(provisionalCount);
    }
  }

  /** Edges go in the order of reading: after a change, a later one may be a call that makes no sense any more. */
  private checkEdges(edges: readonly Node[], since: number): number {
    let channels = 0;
    for (const edge of edges) {
      if (this.hasChanged(edge, since)) return CHANGED;
      channels |= edge.channels;
    }
    return channels;
  }

  private checkStored(index: number, since: number): number {
    if ((index & 255) === 0) this.checkCancelled();
    const { graph } = this.memos;
    const degree = graph.reader.degree(index);
    let channels = 0;
    for (let position = 0; position < degree; position++) {
      const edge = graph.edge(index, position);
      if (edge === NOT_STORED) return CHANGED;
      if (graph.live[edge] === undefined && this.isGreenInPlace(edge)) channels |= graph.channels[edge];
      else {
        const node = graph.live[edge] ?? this.memos.revive(edge);
        if (node === undefined || this.hasChanged(node, since)) return CHANGED;
        channels |= node.channels;
      }
    }
    return channels;
  }

  private isGreenInPlace(index: number): boolean {
    const { graph } = this.memos;
    if (graph.verifiedAt[index] === this.revisions.current) return true;
    if (graph.kind(index)?.isInput !== false || graph.isRed(index)) return false;
    if (!this.revisions.isQuietSince(graph.channels[index], graph.verifiedAt[index])) {
      const channels = this.checkStored(index, graph.verifiedAt[index]);
      // A query that ran on the way may have called this one.
      if (channels === CHANGED || graph.live[index] !== undefined) return false;
      graph.channels[index] = channels;
    }
    graph.verifiedAt[index] = this.revisions.current;
    graph.ages[index] = 0;
    return true;
  }

  private hasChanged(node: Node, since: number): boolean {
    if ((node.flags & IN_CYCLE) === 0 && node.verifiedAt !== this.revisions.current) this.refresh(node, false);
    return (node.flags & IN_CYCLE) !== 0 || node.changedAt > since;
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
        this.provisional.push(node);
        this.provisionalValues.set(node, value);
        node.flags |= Flag.Provisional;
        isProvisional = true;
        passedFlags = this.readFlags;
      } else {
        this.commit(node, value, readCount);
        if (this.reads.length > readCount) this.reads.length = readCount;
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

  /** Makes a finished execution the node's memo. A red node stays red until the last step, in case one throws. */
  private commit(node: Node, value: unknown, readCount: number): void {
    const transient = this.readFlags & Flag.Transient;
    if ((node.flags & Flag.Red) !== 0) {
      this.takeEdges(node, readCount);
      if (this.memos.replace(node, value)) node.changedAt = this.revisions.current;
      node.verifiedAt = this.revisions.current;
      node.flags = (node.flags & ~(Flag.Red | Flag.Transient)) | transient;
      return;
    }
    // It ran only because its result was not in memory, so its edges and its age still hold. But if an input has
    // changed unannounced, the result may not be the one that its fingerprint is of.
    node.flags |= transient;
    if (!this.inputs.isSettled) {
      node.fingerprint = INCOMPARABLE;
      node.flags &= ~Flag.AsStored;
    }
    this.memos.restore(node, value);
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
}
