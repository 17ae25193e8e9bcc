// What each place in the grammar accepts of a path.
import { pathSources } from "../../resolve/late/path-sources.ts";
import { type Suggestion, type SuggestionKind, Tier } from "./suggestion.ts";

/** What a path may end with, and what may stand before a `::` on the way there. */
export interface Position {
  readonly ends: ReadonlySet<SuggestionKind>;
  readonly leads: ReadonlySet<SuggestionKind>;
  /** A macro may stand here, but few are made for it. */
  readonly macrosLast?: boolean;
}

/** The suggestions that may stand in a position. Those that only lead on to a name rank lower. */
export function fitting(suggestions: readonly Suggestion[], { ends, leads, macrosLast }: Position): Suggestion[] {
  const late = (found: Suggestion) => ({ ...found, tier: Math.max(found.tier, Tier.Indirect) });
  const direct = suggestions.filter(({ kind }) => ends.has(kind));
  const indirect = suggestions.filter(({ kind }) => !ends.has(kind) && leads.has(kind));
  return [
    ...direct.map((found) => (macrosLast && found.kind === "macro" ? late(found) : found)),
    ...indirect.map((found) => (found.tier < Tier.Prelude ? { ...found, tier: Tier.Related } : late(found))),
  ];
}

const types: readonly SuggestionKind[] = [...pathSources.type.accepts];
const modules: readonly SuggestionKind[] = ["module", "keyword"];

const position = (ends: Iterable<SuggestionKind>, leads: readonly SuggestionKind[] = []): Position => ({
  ends: new Set(ends),
  leads: new Set([...modules, ...leads]),
});

const orMacro = (ends: readonly SuggestionKind[]): Position => ({
  ...position([...ends, "macro"], types),
  macrosLast: true,
});

const dataTypes = types.filter((kind) => kind !== "trait" && kind !== "trait-alias");
const values: readonly SuggestionKind[] = [...pathSources.value.accepts, "method", "variant", "macro"];

export const positions = {
  value: position(values, types),
  type: orMacro(dataTypes),
  /** After `impl`, where a trait may still be followed by `for`. */
  implHead: position(types, types),
  genericArgument: orMacro([...dataTypes, "const", "const-parameter"]),
  trait: position(pathSources.bound.accepts),
  struct: position(pathSources.struct.accepts, types),
  pattern: orMacro([...pathSources.pattern.accepts, ...pathSources.tuplePattern.accepts, "variant", "struct"]),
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
