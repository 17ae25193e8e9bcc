// A set of small integers, one bit each.

export class BitSet {
  private readonly words: Uint32Array;
  private readonly size: number;

  constructor(size: number, words = new Uint32Array(Math.ceil(size / 32))) {
    this.size = size;
    this.words = words;
  }

  has(bit: number): boolean {
    return (this.words[bit >>> 5] & (1 << bit)) !== 0;
  }

  add(bit: number): void {
    this.words[bit >>> 5] |= 1 << bit;
  }

  delete(bit: number): void {
    this.words[bit >>> 5] &= ~(1 << bit);
  }

  clear(): void {
    this.words.fill(0);
  }

  fill(): void {
    this.words.fill(0xffffffff);
    if (this.size % 32 !== 0) this.words[this.words.length - 1] = 2 ** (this.size % 32) - 1;
  }

  clone(): BitSet {
    return new BitSet(this.size, this.words.slice());
  }

  /** Returns whether this set changed. */
  join(other: BitSet, how: "union" | "intersection"): boolean {
    const { words } = this;
    let changes = 0;
    for (let index = 0; index < words.length; index++) {
      const joined = how === "union" ? words[index] | other.words[index] : words[index] & other.words[index];
      changes |= joined ^ words[index];
      words[index] = joined;
    }
    return changes !== 0;
  }

  /** In rising order. */
  members(): number[] {
    const members: number[] = [];
    for (let index = 0; index < this.words.length; index++) {
      for (let rest = this.words[index]; rest !== 0; rest &= rest - 1) {
        members.push(index * 32 + 31 - Math.clz32(rest & -rest));
      }
    }
    return members;
  }
}
