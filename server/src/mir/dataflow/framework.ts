// Solves gen/kill problems over bit sets, forward or backward.
import { predecessors, reversePostorder } from "../control-flow.ts";
import type { BlockId, Body, Edge, Instruction } from "../ir.ts";
import { BitSet } from "./bit-set.ts";

/** What an effect may do: gen a bit, or kill it. */
export interface Facts {
  add(bit: number): void;
  delete(bit: number): void;
}

export interface Analysis {
  readonly direction: "forward" | "backward";
  readonly join: "union" | "intersection";
  readonly size: number;
  /** The local or the place that a bit stands for. */
  describe(bit: number): string;
  /** Adds the facts that hold when a forward analysis enters the body. */
  start?(facts: Facts): void;
  effect(instruction: Instruction, facts: Facts): void;
  /** What happens on one edge only, such as a call's store to its destination. */
  edgeEffect?(block: BlockId, edge: Edge, facts: Facts): void;
  /** Whether a forward analysis leaves out an edge of a `drop`, given the state before it. */
  skipsDropEdge?(block: BlockId, edge: Edge, state: BitSet): boolean;
}

export class Solution {
  readonly body: Body;
  readonly analysis: Analysis;
  /** The state before each block's first instruction, whichever way the analysis runs. */
  readonly entries: readonly BitSet[];

  constructor(body: Body, analysis: Analysis) {
    this.body = body;
    this.analysis = analysis;
    this.entries = body.blocks.map(() => this.bottom());
    if (analysis.direction === "forward") this.solveForward();
    else this.solveBackward();
  }

  /** The state after the block's terminator. For a backward analysis that is before its edges' effects. */
  exit(block: BlockId): BitSet {
    if (this.analysis.direction === "forward") return this.through(block, this.entries[block].clone());
    const state = this.bottom();
    for (const edge of this.body.blocks[block].terminator.edges) {
      state.join(this.alongEdge(block, edge, this.entries[edge.target]), this.analysis.join);
    }
    return state;
  }

  /** For a forward analysis. */
  beforeTerminator(block: BlockId): BitSet {
    const state = this.entries[block].clone();
    for (const statement of this.body.blocks[block].statements) this.analysis.effect(statement, state);
    return state;
  }

  /**
   * Shows `visit` the state before each instruction of the block and the one after the last, in the analysis's order.
   * The set is reused between calls.
   */
  forEachState(block: BlockId, visit: (state: BitSet, index: number) => void): void {
    const { statements, terminator } = this.body.blocks[block];
    const forward = this.analysis.direction === "forward";
    const state = forward ? this.entries[block].clone() : this.exit(block);
    visit(state, forward ? 0 : statements.length + 1);
    for (let step = 0; step <= statements.length; step++) {
      const index = forward ? step : statements.length - step;
      this.analysis.effect(statements[index] ?? terminator, state);
      visit(state, forward ? index + 1 : index);
    }
  }

  /** The net effect of the block's instructions. */
  transfer(block: BlockId): { readonly gen: BitSet; readonly kill: BitSet } {
    const gen = new BitSet(this.analysis.size);
    const kill = new BitSet(this.analysis.size);
    const move = (from: BitSet, to: BitSet) => (bit: number) => {
      from.delete(bit);
      to.add(bit);
    };
    this.through(block, { add: move(kill, gen), delete: move(gen, kill) });
    return { gen, kill };
  }

  names(state: BitSet): string[] {
    return state.members().map((bit) => this.analysis.describe(bit));
  }

  private solveForward(): void {
    const { analysis, entries } = this;
    entries[0].clear();
    analysis.start?.(entries[0]);
    this.sweep(reversePostorder(this.body), (block, revisit) => {
      const exit = this.exit(block);
      const { kind, edges } = this.body.blocks[block].terminator;
      const beforeDrop = kind === "drop" && analysis.skipsDropEdge ? this.beforeTerminator(block) : undefined;
      for (const edge of edges) {
        if (beforeDrop && analysis.skipsDropEdge?.(block, edge, beforeDrop)) continue;
        if (entries[edge.target].join(this.alongEdge(block, edge, exit), analysis.join)) revisit(edge.target);
      }
    });
  }

  private solveBackward(): void {
    const incoming = predecessors(this.body);
    const order = new Set([...reversePostorder(this.body).reverse(), ...this.body.blocks.keys()]);
    this.sweep([...order], (block, revisit) => {
      const entry = this.through(block, this.exit(block));
      if (this.entries[block].join(entry, this.analysis.join)) incoming[block].forEach(revisit);
    });
  }

  /** States only grow (or only shrink), so this ends. */
  private sweep(order: readonly BlockId[], visit: (block: BlockId, revisit: (block: BlockId) => void) => void): void {
    const pending = new Set(order);
    while (pending.size > 0) {
      for (const block of order) if (pending.delete(block)) visit(block, (other) => pending.add(other));
    }
  }

  private through<T extends Facts>(block: BlockId, facts: T): T {
    const { statements, terminator } = this.body.blocks[block];
    const forward = this.analysis.direction === "forward";
    for (let step = 0; step <= statements.length; step++) {
      this.analysis.effect(statements[forward ? step : statements.length - step] ?? terminator, facts);
    }
    return facts;
  }

  private alongEdge(block: BlockId, edge: Edge, state: BitSet): BitSet {
    if (!this.analysis.edgeEffect) return state;
    const changed = state.clone();
    this.analysis.edgeEffect(block, edge, changed);
    return changed;
  }

  private bottom(): BitSet {
    const state = new BitSet(this.analysis.size);
    if (this.analysis.join === "intersection") state.fill();
    return state;
  }
}
