// Reads inputs, and turns those that have really changed into revisions.
import type { Reader } from "./definition.ts";
import type { Memos } from "./memos.ts";
import { Flag, type Node } from "./node.ts";
import type { Revisions } from "./revisions.ts";

const UNSETTLED = -1;

/** An input is red until its first reading in this session. */
export class Inputs {
  /** The current revision; while any input waits to be read again, a number that no node was verified at. */
  settledAt: number;
  private readonly suspects = new Set<Node>();
  private readonly changed = new Set<Node>();

  constructor(
    private readonly db: Reader<unknown>,
    private readonly memos: Memos,
    private readonly revisions: Revisions,
  ) {
    this.settledAt = revisions.current;
  }

  get isSettled(): boolean {
    return this.settledAt !== UNSETTLED;
  }

  suspect(input: Node): void {
    if ((input.flags & Flag.Red) !== 0) return;
    this.suspects.add(input);
    this.settledAt = UNSETTLED;
  }

  /** Reads the suspects, and starts a revision if any is different. Only for when no query is running. */
  settle(): void {
    for (const input of this.suspects) {
      this.read(input);
      this.suspects.delete(input);
    }
    if (this.changed.size > 0) {
      this.revisions.advance([...this.changed]);
      this.changed.clear();
      this.memos.collectGarbage(this.revisions.current);
    }
    this.settledAt = this.revisions.current;
  }

  /** An evicted input may have changed with no word of it yet. That counts from the next outermost call. */
  read(input: Node): void {
    const isNew = this.memos.replace(input, input.kind.compute(this.db, input.key));
    if (isNew && (input.flags & Flag.Red) !== 0) input.changedAt = this.revisions.current;
    else if (isNew) {
      this.changed.add(input);
      this.settledAt = UNSETTLED;
    }
    input.flags &= ~Flag.Red;
  }
}
