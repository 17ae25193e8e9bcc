// Orders suggestions: by what is typed, then by the type that is wanted, then by nearness.
import type { Db } from "../../resolve/inputs.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { declaredType, signatureOf } from "../../types/signatures/signatures.ts";
import { type Type, withoutReferences } from "../../types/type.ts";
import { Match, matcherFor } from "./matching.ts";
import { type Suggestion, Tier } from "./suggestion.ts";

/** Past this many, the names that do not match are not sent. */
const listLimit = 1000;

/** Past this many, working out each item's type would cost more than it helps. */
const typedLimit = 300;

/** Each name once for each way of using it: the first one hides the others. */
export function ranked(
  db: Db,
  suggestions: readonly Suggestion[],
  prefix: string,
  expected: Type | undefined,
): Suggestion[] {
  const match = matcherFor(prefix);
  const distinct = new Map<string, { suggestion: Suggestion; match: Match }>();
  for (const suggestion of suggestions) {
    const key = `${suggestion.name} ${usageOf(suggestion)} ${suggestion.import?.path ?? suggestion.text}`;
    if (!distinct.has(key)) distinct.set(key, { suggestion, match: matchOf(suggestion.name, match) });
  }
  const kept = [...distinct.values()].filter((entry) => distinct.size <= listLimit || entry.match !== Match.None);
  const isTyped = kept.filter((entry) => entry.match !== Match.None).length <= typedLimit;
  const costed = kept.map(({ suggestion, match: found }) => {
    const { tier, deprecated, name } = suggestion;
    const wanted = found !== Match.None && expected && suits(db, suggestion, expected, isTyped);
    const costs = [
      sectionOf(found, tier),
      Number(deprecated === true || (name.startsWith("_") && !prefix.startsWith("_"))),
      Number(found !== Match.Exact),
      Number(!wanted),
      found,
      tier,
    ];
    return { suggestion, cost: costs.reduce((sum, cost) => sum * 8 + cost) };
  });
  return costed.sort((one, other) => one.cost - other.cost).map(({ suggestion }) => suggestion);
}

/** The names in scope that start as typed, those that match loosely, those that need an import, and the rest. */
function sectionOf(found: Match, tier: Tier): number {
  if (found === Match.None) return 3;
  return tier === Tier.NeedsImport ? 2 : Number(found === Match.Scattered);
}

/** `Enum::Variant` matches by either name, and `self.field` by the field's. */
function matchOf(name: string, match: (name: string) => Match): Match {
  if (name.startsWith("self.")) return match(name.slice("self.".length));
  const separator = name.lastIndexOf("::");
  return separator < 0 ? match(name) : Math.min(match(name), match(name.slice(separator + 2)));
}

function usageOf({ kind }: Suggestion): string {
  if (kind === "macro" || kind === "method") return kind;
  // A function or a local does not hide the module of its name.
  return kind === "module" ? "module" : "";
}

function suits(db: Db, suggestion: Suggestion, expected: Type, looksAtItems: boolean): boolean {
  const { kind, symbol, name } = suggestion;
  if (kind === "keyword") return (name === "true" || name === "false") && headOf(expected) === "bool";
  if (symbol?.kind !== "definition")
    return suggestion.type !== undefined && headOf(suggestion.type) === headOf(expected);
  if (kind.endsWith("variant")) return definitionOf(db, symbol.id).parent === headOf(expected);
  if (!looksAtItems || suggestion.tier > Tier.Own) return symbol.id === headOf(expected);
  if (kind.endsWith("const") || kind === "static") return headOf(declaredType(db, symbol.id)) === headOf(expected);
  const isFunction = kind.endsWith("function") || kind === "method";
  return (isFunction ? headOf(signatureOf(db, symbol.id).result) : symbol.id) === headOf(expected);
}

/** The outermost part of a type, behind any references. */
function headOf(written: Type): string {
  const type = withoutReferences(written);
  if ("name" in type) return type.name;
  return "id" in type ? type.id : `${type.kind}${type.args.length}`;
}
