// How queries and inputs are declared. `C` is the context that the database was made with.

/** What a running query may do besides calling other queries. */
export interface Reader<C> {
  /** Only inputs, and queries whose key covers all that they ask, may read it. */
  readonly context: C;
  /** Throws if the work was cancelled. Each query call checks; a long loop should too. */
  checkCancelled(): void;
  /** The running query's result may be different next time: neither it nor what is built on it goes to disk. */
  markTransient(): void;
}

export interface QueryDefinition<C, K extends string, V> {
  /** Unique, and stable across runs. */
  readonly name: string;
  /** A pure function of the key and of the queries that it calls. The result is never mutated. */
  readonly compute: (db: Reader<C>, key: K) => V;
  /**
   * - `data`: the result is JSON data. It is fingerprinted as such and stored on disk.
   * - `derived`: the result is any object. It is never stored, and changes whenever a dependency does.
   * - a function: like `derived`, but results with equal digests are equal, which cuts off early.
   */
  readonly result: "data" | "derived" | ((value: V) => string);
  /**
   * What a call gets when it reaches a query that is already running. Results built on it hold only until that
   * query ends, so that no memo depends on where a cycle was entered. Without it, a cycle throws.
   */
  readonly onCycle?: (key: K) => V;
  /** Keep about this many recently used results in memory; the others are computed again when asked for. */
  readonly retain?: number;
}

export interface InputDefinition<C, K extends string, V> {
  readonly name: string;
  /** Called on first use, after `invalidate`, and to check a stored graph against the world. */
  readonly read: (context: C, key: K) => V;
  readonly digest: (value: V) => string;
  readonly retain?: number;
}

export type Query<C, K extends string, V> = (db: Reader<C>, key: K) => V;
