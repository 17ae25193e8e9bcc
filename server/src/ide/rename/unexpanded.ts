// The tokens that never reach a parser: those in a rule that no call uses, or in a call that could not be expanded.
// What they mean is read from the tokens around them, where it can be.
import { formatNames } from "../../expand/format-string.ts";
import { crateIdOf, type DefId, rootOf } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { scopeAround } from "../../resolve/items/ancestry.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import { segmentName } from "../../resolve/items/simple-paths.ts";
import { definitionOf, unitSyntax } from "../../resolve/items/units.ts";
import { builtinName, resolveCall } from "../../resolve/macros/call-state.ts";
import { exportedMacro } from "../../resolve/macros/exports.ts";
import { textualMacro } from "../../resolve/macros/textual-scope.ts";
import { type Binding, isDefined, type Namespace } from "../../resolve/names/binding.ts";
import { lookUpItem } from "../../resolve/names/lexical.ts";
import { walkPath } from "../../resolve/names/paths.ts";
import { finalStage } from "../../resolve/stage.ts";
import { isOpen, isPathSegment, Token } from "../../syntax/token-kind.ts";
import type { Tokens } from "../../syntax/tokens.ts";
import { itemNamed } from "../../types/lookup/receivers.ts";
import { declaredType } from "../../types/signatures/signatures.ts";
import { identityAt } from "../search/identity.ts";
import { asSpelled, type Mention, nameIn, sourceOf } from "../search/mentions.ts";
import { hasOutput, type Sightings, type Unparsed } from "../search/sightings.ts";
import { definitionSymbol, type Naming, segmentNaming } from "../symbols/symbol.ts";

/** One for each place in a file. */
export function unexpandedAmong(db: Db, name: string, sightings: Sightings, mentions: readonly Mention[]): Unparsed[] {
  const { parsed, unparsed, outputs } = sightings;
  const candidates = unparsed.filter((sighting) => isLeftOver(db, name, sighting));
  if (candidates.length === 0) return [];
  const takenUp = new Set(
    [...mentions.map(({ range }) => range), ...parsed.map((at) => sourceOf(db, at))].map(identityAt),
  );
  const fromRules = new Set<string>();
  for (const unit of outputs) {
    const { origins, tokens } = unit.call?.expansion ?? {};
    for (const [token, origin] of origins?.entries() ?? [])
      if (origin < 0 && tokens?.text(token) === name) fromRules.add(identityAt(sourceOf(db, { unit, token })));
  }
  return candidates.filter((sighting) => {
    const place = identityAt(sourceOf(db, sighting));
    if (takenUp.has(place) || (sighting.holder.kind === "macro" && fromRules.has(place))) return false;
    takenUp.add(place);
    return true;
  });
}

function isLeftOver(db: Db, name: string, sighting: Unparsed): boolean {
  const { unit, token, holder } = sighting;
  const { tokens } = unit.tree;
  const isString = tokens.kind(token) === Token.String;
  if (holder.kind !== "call") return !isString && !isInMatcher(sighting);
  if (holder.wants !== "macro") return false;
  if (isString && !formatNames(tokens.text(token)).some((capture) => capture.name === name)) return false;
  const output = hasOutput(db, holder) ? unitSyntax(db, holder.id) : undefined;
  const macro = builtinName(db, resolveCall(db, holder.id).macro);
  return macro === undefined ? output?.call?.expansion === undefined : macro === "cfg_select" && !isString;
}

export function isInMatcher({ unit: { tree }, node, token }: Unparsed): boolean {
  const { tokens } = tree;
  let group = tree.start(node) + 1;
  while (tokens.afterTree(group) <= token) group = tokens.afterTree(group);
  return isOpen(tokens.kind(group)) && tokens.kind(tokens.afterTree(group)) === Token.FatArrow;
}

export type Form = "method" | "field" | "declaration" | "path";

export function formOf(tokens: Tokens, token: number): Form {
  const [before, after] = [tokens.kind(token - 1), tokens.kind(token + 1)];
  if (before === Token.Dot) return after === Token.OpenParen || after === Token.PathSeparator ? "method" : "field";
  if (declarers.has(before)) return "declaration";
  return after === Token.Colon && before !== Token.PathSeparator ? "field" : "path";
}

const declarers: ReadonlySet<Token> = new Set([Token.Fn, Token.Let, Token.Struct, Token.Enum, Token.Mod, Token.Type]);

/** A path is resolved where its macro is defined, or called. Nothing if that does not tell what the token is. */
export function readUnexpanded(db: Db, name: string, sighting: Unparsed): Mention[] | undefined {
  const { unit, token, holder } = sighting;
  const { tokens } = unit.tree;
  const range = sourceOf(db, sighting);
  if (formOf(tokens, token) !== "path" || nameIn(db, range) !== name) return undefined;
  const segments = [segmentName(tokens, token)];
  let first = token;
  while (tokens.kind(first - 1) === Token.PathSeparator && isPathSegment(tokens.kind(first - 2))) {
    first -= 2;
    segments.unshift(segmentName(tokens, first));
  }
  const global = tokens.kind(first - 1) === Token.PathSeparator || undefined;
  if (global && tokens.kind(first - 2) === Token.Greater) return undefined;
  if (tokens.kind(first - 1) === Token.Dollar) {
    if (tokens.kind(first) !== Token.Crate) return undefined;
    segments[0] = `$${crateIdOf(holder.id)}`;
  }
  const scope = scopeAround(db, holder.parent);
  const next = tokens.kind(token + 1);
  const isCall = next === Token.Bang && isOpen(tokens.kind(token + 2));
  const wanted: Namespace[] = isCall ? ["macro"] : next === Token.OpenParen ? ["value", "type"] : ["type", "value"];
  const lookUp = (written: string, namespace: Namespace): Binding | undefined =>
    namespace === "macro" ? macroNear(db, sighting, scope, written) : lookUpItem(db, scope, written, namespace);
  for (const namespace of wanted) {
    const { steps, failure } = walkPath(
      db,
      { segments, global },
      { scope, namespace, stage: finalStage, first: lookUp },
    );
    const isAfterType = failure === undefined && steps.length === segments.length - 1;
    const found = isAfterType
      ? afterType(db, scope, steps[steps.length - 1], name)
      : segmentNaming(steps[segments.length - 1], steps[segments.length - 2]);
    if (found.length > 0)
      return asSpelled(db, found, name).map((naming) => ({ ...naming, occurrence: sighting, range, isMadeUp: false }));
  }
  return undefined;
}

/** A macro's rules may call it again, or call one that is defined later. */
function macroNear(db: Db, { holder }: Unparsed, scope: DefId, name: string): Binding | undefined {
  const later = contentsOf(db, scope).definitions.findLast((other) => other.kind === "macro" && other.name === name);
  const found = [
    holder.name === name ? { kind: "macro" as const, id: holder.id } : textualMacro(db, holder, name, finalStage),
    later && { kind: "macro" as const, id: later.id },
    lookUpItem(db, scope, name, "macro"),
    exportedMacro(db, rootOf(scope), name, finalStage),
  ];
  return found.find((binding) => binding && isDefined(binding));
}

function afterType(db: Db, scope: DefId, owner: Binding, name: string): Naming[] {
  if (!isDefined(owner) || !["struct", "enum", "union", "type-alias"].includes(definitionOf(db, owner.id).kind))
    return [];
  const id = itemNamed(db, { item: owner.id, scope }, "path", declaredType(db, owner.id), name);
  return id ? [{ symbol: definitionSymbol(id) }] : [];
}
