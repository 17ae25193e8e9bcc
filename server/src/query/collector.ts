// Finds the nodes that nothing has reached for long, so that memory stays flat however long someone types.
import { Flag, type Node } from "./node.ts";

/** In revisions. */
const LIFETIME = 128;
const BULK_LIFETIME = 4096;

/** A revision that makes this many nodes was a start or a search, not a keystroke. */
const BULK_SIZE = 2000;

export class Collector {
  private born: Node[] = [];
  private collectedAt = 0;

  noteBirth(node: Node): void {
    if (this.born.length >= BULK_SIZE) node.flags |= Flag.Bulk;
    else if (this.born.push(node) === BULK_SIZE) for (const earlier of this.born) earlier.flags |= Flag.Bulk;
  }

  /** To be called as each revision starts. Most calls look at nothing and find nothing. */
  garbage(revision: number, nodes: () => Iterable<Node>): Node[] {
    this.born = [];
    if (revision - this.collectedAt < LIFETIME) return [];
    this.collectedAt = revision;
    const reached: Node[] = [];
    const doubtful: Node[] = [];
    for (const node of nodes()) (isRoot(node, revision) ? reached : doubtful).push(node);
    for (const node of doubtful) node.flags |= Flag.Unreached;
    for (let node = reached.pop(); node !== undefined; node = reached.pop()) {
      for (const edge of node.edges ?? []) {
        if ((edge.flags & Flag.Unreached) !== 0) reached.push(edge);
        edge.flags &= ~Flag.Unreached;
      }
    }
    return doubtful.filter((node) => (node.flags & Flag.Unreached) !== 0);
  }
}

function isRoot({ kind, flags, verifiedAt }: Node, revision: number): boolean {
  // An input remembers when it changed. Stored edges, and the readers of frozen objects, cannot be seen from here.
  if (kind.isInput || (flags & Flag.Inherited) !== 0 || ((flags & Flag.Frozen) !== 0 && !kind.isData)) return true;
  return revision - verifiedAt <= ((flags & Flag.Bulk) === 0 ? LIFETIME : BULK_LIFETIME);
}
