// The places where a path can stand, and what each accepts.
import type { Namespace, Target } from "../names/binding.ts";

export interface PathSource {
  readonly namespace: Namespace;
  readonly accepts: ReadonlySet<Target["kind"]>;
  /** rustc's words for what it expected. */
  readonly expected: string;
  /** The codes for a name of the wrong kind, and for no name. */
  readonly codes: readonly [wrong: string, missing: string];
}

const source = (
  namespace: Namespace,
  expected: string,
  codes: PathSource["codes"],
  accepts: readonly Target["kind"][],
): PathSource => ({
  namespace,
  expected,
  codes,
  accepts: new Set(accepts),
});

const aggregates = ["struct", "union", "type-alias", "associated-type", "self-type"] as const;
const units = ["unit-struct", "unit-variant", "const", "associated-const", "self-constructor"] as const;
const tuples = ["tuple-struct", "tuple-variant", "self-constructor"] as const;

export const pathSources = {
  type: source(
    "type",
    "type",
    ["E0573", "E0425"],
    [...aggregates, "enum", "trait", "trait-alias", "type-parameter", "primitive"],
  ),
  bound: source("type", "trait", ["E0404", "E0405"], ["trait", "trait-alias"]),
  trait: source("type", "trait", ["E0404", "E0405"], ["trait"]),
  struct: source("type", "struct, variant or union type", ["E0574", "E0422"], [...aggregates, "variant"]),
  value: source(
    "value",
    "value",
    ["E0423", "E0425"],
    [...units, ...tuples, "static", "local", "function", "associated-function", "const-parameter"],
  ),
  pattern: source("value", "unit struct, unit variant or constant", ["E0532", "E0531"], units),
  tuplePattern: source("value", "tuple struct or tuple variant", ["E0532", "E0531"], tuples),
};
