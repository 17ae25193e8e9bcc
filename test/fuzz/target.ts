// What a fuzz target is, and how one is run.
import fc from "fast-check";

export interface FuzzTarget {
  readonly name: string;
  /** Throws, with the seed and the shrunk input, if any input breaks the target's promise. */
  run(seed: number, count: number): void;
}

/** `inputs` is called only if the target runs, since it may read sample files. `examples` are tried first. */
export function defineTarget<T>(
  name: string,
  inputs: () => fc.Arbitrary<T>,
  check: (input: T) => void,
  examples: readonly T[] = [],
): FuzzTarget {
  return {
    name,
    run: (seed, numRuns) =>
      fc.assert(fc.property(inputs(), check), { seed, numRuns, examples: examples.map((input): [T] => [input]) }),
  };
}
