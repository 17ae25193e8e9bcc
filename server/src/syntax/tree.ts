// A syntax tree in one typed array. A node is an index; it covers a range of tokens.
import { Kind } from "./node-kind.ts";
import type { Token } from "./token-kind.ts";
import type { TokenRange, Tokens } from "./tokens.ts";

export type Node = number & { readonly brand: "Node" };

/** No node. It is zero, so `if (node)` tests for one; as a node it is an empty `Error` without children. */
export const none = 0 as Node;

/** The slots of a node. Nodes are stored children first, so the root is the last. */
export enum Slot {
  Kind,
  /** The first token, and the one after the last. */
  Start,
  End,
  FirstChild,
  NextSibling,
  Parent,
  Count,
}

export interface ParseError extends TokenRange {
  readonly code?: string;
  readonly message: string;
  readonly label?: string;
}

/** A use of unstable syntax. */
export interface GatedSyntax extends TokenRange {
  readonly feature: string;
}

export class Tree {
  readonly root: Node;

  constructor(
    readonly tokens: Tokens,
    private readonly slots: Int32Array,
    readonly errors: readonly ParseError[],
    readonly gates: readonly GatedSyntax[],
  ) {
    this.root = (slots.length / Slot.Count - 1) as Node;
  }

  kind(node: Node): Kind {
    return this.slots[node * Slot.Count];
  }

  start(node: Node): number {
    return this.slots[node * Slot.Count + Slot.Start];
  }

  end(node: Node): number {
    return this.slots[node * Slot.Count + Slot.End];
  }

  range(node: Node): TokenRange {
    return { start: this.start(node), end: this.end(node) };
  }

  first(node: Node): Node {
    return this.slots[node * Slot.Count + Slot.FirstChild] as Node;
  }

  next(node: Node): Node {
    return this.slots[node * Slot.Count + Slot.NextSibling] as Node;
  }

  parent(node: Node): Node {
    return this.slots[node * Slot.Count + Slot.Parent] as Node;
  }

  last(node: Node): Node {
    return this.first(node) ? ((node - 1) as Node) : none;
  }

  /** The first child of a kind. */
  child(node: Node, kind: Kind): Node {
    let child = this.first(node);
    while (child && this.kind(child) !== kind) child = this.next(child);
    return child;
  }

  /** The first child of a class of kinds, such as `isExpression`. */
  find(node: Node, test: (kind: Kind) => boolean): Node {
    let child = this.first(node);
    while (child && !test(this.kind(child))) child = this.next(child);
    return child;
  }

  children(node: Node, filter?: Kind | ((kind: Kind) => boolean)): Node[] {
    const children: Node[] = [];
    for (let child = this.first(node); child; child = this.next(child)) {
      const kind = this.kind(child);
      if (filter === undefined || (typeof filter === "number" ? kind === filter : filter(kind))) children.push(child);
    }
    return children;
  }

  /** The text of a node's first token: all of a Name or a Lifetime, and the name of a Segment. */
  text(node: Node): string {
    return node ? this.tokens.text(this.start(node)) : "";
  }

  /** The text of a node's Name, or the empty string. */
  name(node: Node): string {
    return this.text(this.child(node, Kind.Name));
  }

  /** The first token of a kind that belongs to the node itself and to none of its children, or -1. */
  token(node: Node, kind: Token): number {
    let child = this.first(node);
    for (let index = this.start(node), end = this.end(node); index < end; ) {
      if (child && index >= this.start(child)) {
        index = Math.max(index, this.end(child));
        child = this.next(child);
      } else if (this.tokens.kind(index) === kind) return index;
      else index++;
    }
    return -1;
  }

  hasToken(node: Node, kind: Token): boolean {
    return this.token(node, kind) >= 0;
  }

  /** The innermost node that covers a token. */
  nodeAt(token: number): Node {
    let node = this.root;
    for (let child = this.first(node); child && this.start(child) <= token; ) {
      if (token < this.end(child)) {
        node = child;
        child = this.first(child);
      } else child = this.next(child);
    }
    return node;
  }

  /** The node itself or its nearest ancestor of a class of kinds. */
  enclosing(node: Node, test: (kind: Kind) => boolean): Node {
    let found = node;
    while (found && !test(this.kind(found))) found = this.parent(found);
    return found;
  }

  /** Every node, children before their parent. */
  *nodes(): Generator<Node> {
    for (let node = 1; node <= this.root; node++) yield node as Node;
  }
}
