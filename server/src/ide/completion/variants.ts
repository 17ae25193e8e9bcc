// Offers the variants of the enum that a place expects.
import { definitionOf } from "../../resolve/items/units.ts";
import { lookUpItem } from "../../resolve/names/lexical.ts";
import { isPattern, Kind } from "../../syntax/node-kind.ts";
import type { Type } from "../../types/type.ts";
import { patternOwner } from "../symbols/declaration.ts";
import type { Place } from "./place.ts";
import { fitting, positions } from "./positions.ts";
import { membersOfModule } from "./scope-names.ts";
import type { Suggestion } from "./suggestion.ts";

/** `Enum::Variant` for the enum that is expected, if it is in scope and its variants are not. */
export function variantsOf({ db, scope }: Place, expected: Type | undefined): Suggestion[] {
  const definition = expected?.kind === "adt" ? definitionOf(db, expected.id) : undefined;
  if (definition?.kind !== "enum" || lookUpItem(db, scope, definition.name, "type")?.id !== definition.id) return [];
  const needsEnum = ({ name, symbol }: Suggestion) =>
    symbol?.kind === "definition" && lookUpItem(db, scope, name, "type")?.id !== symbol.id;
  return fitting(membersOfModule(db, scope, definition.id), positions.value)
    .filter(needsEnum)
    .map((variant) => ({ ...variant, name: `${definition.name}::${variant.name}` }));
}

/** In the pattern of a match arm, moves the variants that the other arms name to the end. */
export function unmatchedFirst({ tree, node }: Place, suggestions: readonly Suggestion[]): Suggestion[] {
  const arm = patternOwner(tree, tree.enclosing(node, isPattern));
  const others = tree.children(tree.parent(arm), Kind.MatchArm).filter((other) => other !== arm);
  const patterns = others.map((other) => tree.range(tree.find(other, isPattern)));
  const written = new Set(patterns.flatMap(({ start, end }) => tree.tokens.texts.slice(start, end)));
  const isMatched = ({ kind, name }: Suggestion) => kind.endsWith("variant") && written.has(name.replace(/^.*::/, ""));
  return [...suggestions.filter((found) => !isMatched(found)), ...suggestions.filter(isMatched)];
}
