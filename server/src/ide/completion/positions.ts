// What each place in the grammar accepts of a path.
import { pathSources } from "../../resolve/late/path-sources.ts";
import type { Position } from "./paths.ts";
import type { SuggestionKind } from "./suggestion.ts";

const types: readonly SuggestionKind[] = [...pathSources.type.accepts];
const modules: readonly SuggestionKind[] = ["module", "keyword"];

const position = (ends: Iterable<SuggestionKind>, leads: readonly SuggestionKind[] = []): Position => ({
  ends: new Set(ends),
  leads: new Set([...modules, ...leads]),
});

const dataTypes = types.filter((kind) => kind !== "trait" && kind !== "trait-alias");
const values: readonly SuggestionKind[] = [...pathSources.value.accepts, "method", "variant", "macro"];

export const positions = {
  value: position(values, types),
  type: position([...dataTypes, "macro"], types),
  /** After `impl`, where a trait may still be followed by `for`. */
  implHead: position(types, types),
  genericArgument: position([...dataTypes, "const", "const-parameter", "macro"], types),
  trait: position(pathSources.bound.accepts),
  struct: position(pathSources.struct.accepts, types),
  pattern: position(
    [...pathSources.pattern.accepts, ...pathSources.tuplePattern.accepts, "variant", "struct", "macro"],
    types,
  ),
  /** In the braces of a format string. */
  capture: {
    ends: new Set<SuggestionKind>(["local", "const", "static", "const-parameter"]),
    leads: new Set<SuggestionKind>(),
  },
  module: position(["module"]),
  macro: position(["macro"]),
  derive: position(["derive-macro"]),
  attribute: position(["attribute-macro"]),
  import: position([...values, ...types, "module", "derive-macro", "attribute-macro"]),
} as const;
