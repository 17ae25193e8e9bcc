// Counts revisions, and tells in constant time that no input under a node has changed.
//
// Each input reports its changes on a channel, which is one bit, and each node knows the channels that it reaches.
// All inputs start on one shared channel. One that changes gets a channel of its own, so that from its second change
// on, only the nodes that really reach it are looked at.
import type { Node } from "./node.ts";

/** The one before it is that of the stored graph. */
export const FIRST_REVISION = 1;

export const SHARED_CHANNEL = 1;

/** A set of channels stays a small integer. */
const CHANNEL_COUNT = 30;

/** More changes at once are a branch switch or a formatter, not typing, and say nothing of what changes next. */
const MAX_TYPED_CHANGES = 8;

export class Revisions {
  current = FIRST_REVISION;
  private readonly changedAt = new Int32Array(CHANNEL_COUNT).fill(FIRST_REVISION, 0, 1);
  private readonly owners: (Node | undefined)[] = [];

  /** Starts the revision in which these inputs are different. */
  advance(changed: readonly Node[]): void {
    this.current++;
    for (const input of changed) {
      input.changedAt = this.current;
      this.changedAt[31 - Math.clz32(input.channels)] = this.current;
      if (input.channels === SHARED_CHANNEL && changed.length <= MAX_TYPED_CHANGES) this.giveChannel(input);
    }
  }

  isQuietSince(channels: number, revision: number): boolean {
    for (let rest = channels; rest !== 0; rest &= rest - 1) {
      if (this.changedAt[31 - Math.clz32(rest & -rest)] > revision) return false;
    }
    return true;
  }

  /** Takes the channel that has been quiet longest. Its change makes all that reached its last owner look again. */
  private giveChannel(input: Node): void {
    let channel = 1;
    for (let other = 2; other < CHANNEL_COUNT; other++) {
      if (this.changedAt[other] < this.changedAt[channel]) channel = other;
    }
    const previous = this.owners[channel];
    if (previous !== undefined) previous.channels = SHARED_CHANNEL;
    this.owners[channel] = input;
    this.changedAt[channel] = this.current;
    input.channels = 1 << channel;
  }
}
