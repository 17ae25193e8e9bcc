// A set of points, kept as disjoint intervals in rising order.

export class Intervals {
  /** Each interval's first and last point. */
  private bounds: number[];

  constructor(bounds: number[]) {
    this.bounds = bounds;
  }

  has(point: number): boolean {
    return this.bounds[this.firstEndingFrom(point)] <= point;
  }

  /** A point that is in both, found in time that grows with the smaller. */
  commonPoint(other: Intervals): number | undefined {
    if (other.bounds.length > this.bounds.length) return other.commonPoint(this);
    for (let index = 0; index < other.bounds.length; index += 2) {
      const start = this.bounds[this.firstEndingFrom(other.bounds[index])];
      if (start <= other.bounds[index + 1]) return Math.max(start, other.bounds[index]);
    }
    return undefined;
  }

  /** Takes over the intervals of a set that shares no point with this one, and must not be used again. */
  absorb(other: Intervals): void {
    const [small, large] = [this.bounds, other.bounds].sort((left, right) => left.length - right.length);
    this.bounds = large;
    for (let index = 0; index < small.length; index += 2) {
      const at = this.firstEndingFrom(small[index]);
      if (large[at - 1] === small[index] - 1) large[at - 1] = small[index + 1];
      else if (large[at] === small[index + 1] + 1) large[at] = small[index];
      else large.splice(at, 0, small[index], small[index + 1]);
    }
  }

  private firstEndingFrom(point: number): number {
    let [low, high] = [0, this.bounds.length / 2];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.bounds[2 * middle + 1] < point) low = middle + 1;
      else high = middle;
    }
    return 2 * low;
  }
}
