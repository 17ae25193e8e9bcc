// The shape of a body's control-flow graph: predecessors, orders and dominators. Nothing here recurses.
import type { BlockId, Body, Edge, Location } from "./ir.ts";

export function isUnwindEdge(edge: Edge): boolean {
  return edge.label === "unwind";
}

/** A block is listed once for each edge from it. */
export function predecessors(body: Body): BlockId[][] {
  const result = body.blocks.map((): BlockId[] => []);
  body.blocks.forEach(({ terminator }, block) => {
    for (const { target } of terminator.edges) result[target].push(block);
  });
  return result;
}

/** The reachable blocks, each before its successors except along back edges. */
export function reversePostorder(body: Body): BlockId[] {
  const successors = (block: BlockId) => body.blocks[block].terminator.edges.map(({ target }) => target);
  return depthFirst(body.blocks.length, successors).postorder.reverse();
}

function depthFirst(count: number, successors: (block: BlockId) => readonly BlockId[]) {
  const preorder: BlockId[] = [];
  const postorder: BlockId[] = [];
  const seen = new Uint8Array(count);
  const stack: { block: BlockId; pending: readonly BlockId[]; next: number }[] = [];
  const enter = (block: BlockId) => {
    seen[block] = 1;
    preorder.push(block);
    stack.push({ block, pending: successors(block), next: 0 });
  };
  enter(0);
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    if (top.next < top.pending.length) {
      const successor = top.pending[top.next++];
      if (!seen[successor]) enter(successor);
    } else {
      postorder.push(top.block);
      stack.pop();
    }
  }
  return { preorder, postorder };
}

export class Dominators {
  /** The reachable blocks, each followed at once by all that it dominates. */
  readonly preorder: readonly BlockId[];
  private readonly entered: Int32Array;
  private readonly left: Int32Array;

  constructor(body: Body) {
    const count = body.blocks.length;
    const children = body.blocks.map((): BlockId[] => []);
    immediateDominators(body).forEach((parent, block) => {
      if (block !== 0 && parent >= 0) children[parent].push(block);
    });
    const { preorder, postorder } = depthFirst(count, (block) => children[block]);
    this.preorder = preorder;
    this.entered = ranks(preorder, count);
    this.left = ranks(postorder, count);
  }

  /** Whether every path to `later` has been through `earlier` before. Both must be reachable. */
  precedes(earlier: Location, later: Location): boolean {
    if (earlier.block === later.block) return earlier.index < later.index;
    return this.entered[earlier.block] < this.entered[later.block] && this.left[earlier.block] > this.left[later.block];
  }
}

/** By Cooper, Harvey and Kennedy's iteration; -1 for an unreachable block. */
function immediateDominators(body: Body): Int32Array {
  const order = reversePostorder(body);
  const rank = ranks(order, body.blocks.length);
  const incoming = predecessors(body);
  const parent = new Int32Array(body.blocks.length).fill(-1);
  parent[0] = 0;
  const commonAncestor = (first: BlockId, second: BlockId) => {
    let [left, right] = [first, second];
    while (left !== right) {
      if (rank[left] > rank[right]) left = parent[left];
      else right = parent[right];
    }
    return left;
  };
  // Latest first, so that the many blocks of a chain that share one cleanup block cost one walk up the chain in all.
  for (const sources of incoming) sources.sort((left, right) => rank[right] - rank[left]);
  for (let changed = true; changed; ) {
    changed = false;
    for (const block of order.slice(1)) {
      const ancestor = incoming[block].filter((source) => parent[source] >= 0).reduce(commonAncestor);
      changed ||= parent[block] !== ancestor;
      parent[block] = ancestor;
    }
  }
  return parent;
}

function ranks(order: readonly BlockId[], count: number): Int32Array {
  const rank = new Int32Array(count).fill(-1);
  order.forEach((block, position) => {
    rank[block] = position;
  });
  return rank;
}
