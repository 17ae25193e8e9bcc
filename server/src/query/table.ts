// The nodes of one query, and the eviction of their results.
import { fingerprintOf, type Kind } from "./kind.ts";
import { ABSENT, Flag, type Node } from "./node.ts";

export class Table {
  readonly nodes = new Map<string, Node>();
  /** The nodes whose results are in memory, as a ring with a hand that gives used ones a second chance. */
  private readonly resident: Node[] = [];
  private hand = 0;

  constructor(readonly kind: Kind) {}

  /** Gives the node a result, at the cost of another node's if the query retains only so many. */
  hold(node: Node, value: unknown): void {
    const { retain } = this.kind;
    if (retain !== undefined && node.value === ABSENT) {
      if (this.resident.length < Math.max(retain, 1)) this.resident.push(node);
      else this.replaceLeastUsed(node);
    }
    node.value = value;
  }

  private replaceLeastUsed(node: Node): void {
    for (;;) {
      this.hand = (this.hand + 1) % this.resident.length;
      const victim = this.resident[this.hand];
      if ((victim.flags & Flag.Used) === 0) {
        if ((victim.flags & (Flag.Frozen | Flag.AsStored)) === 0) {
          victim.fingerprint ??= fingerprintOf(this.kind, victim.value);
        }
        victim.value = ABSENT;
        this.resident[this.hand] = node;
        return;
      }
      victim.flags &= ~Flag.Used;
    }
  }
}
