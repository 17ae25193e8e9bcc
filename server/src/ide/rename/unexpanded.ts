// The tokens that never reach a parser: those in a rule that no call uses, or in a call that could not be expanded.
// What they mean is read from the tokens around them, where it can be.
import { formatNames } from "../../expand/format-string.ts";
import type { Db } from "../../resolve/inputs.ts";
import { definitionOf, unitSyntax } from "../../resolve/items/units.ts";
import { builtinName, resolveCall } from "../../resolve/macros/call-state.ts";
import { isClose, isOpen, Token } from "../../syntax/token-kind.ts";
import type { Tokens } from "../../syntax/tokens.ts";
import { associatedItemsOf } from "../../types/signatures/members.ts";
import { identityAt } from "../search/identity.ts";
import { asSpelled, type Mention, nameIn, sourceOf } from "../search/mentions.ts";
import type { Sightings, Unparsed } from "../search/sightings.ts";
import { unparsedNamings } from "../search/unparsed-paths.ts";
import { hasOutput } from "../symbols/occurrences.ts";
import { definitionSymbol, type Naming } from "../symbols/symbol.ts";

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

type Form = "method" | "field" | "declaration" | "path";

export function formOf(tokens: Tokens, token: number): Form {
  const [before, after] = [tokens.kind(token - 1), tokens.kind(token + 1)];
  if (before === Token.Dot) return after === Token.OpenParen || after === Token.PathSeparator ? "method" : "field";
  if (declarers.has(before)) return "declaration";
  return after === Token.Colon && before !== Token.PathSeparator ? "field" : "path";
}

const declarers: ReadonlySet<Token> = new Set([Token.Fn, Token.Let, Token.Struct, Token.Enum, Token.Mod, Token.Type]);

/** Nothing if the tokens around it do not tell what it is. */
export function readUnexpanded(db: Db, name: string, sighting: Unparsed): Mention[] | undefined {
  const range = sourceOf(db, sighting);
  const namings = nameIn(db, range) === name ? namingsByForm(db, name, sighting) : [];
  return namings.length > 0
    ? namings.map((naming) => ({ ...naming, occurrence: sighting, range, isMadeUp: false }))
    : undefined;
}

function namingsByForm(db: Db, name: string, sighting: Unparsed): Naming[] {
  const form = formOf(sighting.unit.tree.tokens, sighting.token);
  if (form === "path") return asSpelled(db, unparsedNamings(db, sighting), name);
  return form === "declaration" ? implemented(db, name, sighting) : [];
}

/** A member of an impl stands for that of its trait. */
function implemented(db: Db, name: string, sighting: Unparsed): Naming[] {
  const token = implementedTraitAround(sighting.unit.tree.tokens, sighting.token);
  const symbol = token === undefined ? undefined : unparsedNamings(db, { ...sighting, token }).at(0)?.symbol;
  if (symbol?.kind !== "definition" || definitionOf(db, symbol.id).kind !== "trait") return [];
  const members = associatedItemsOf(db, symbol.id).items.filter((item) => item.name === name);
  return members.map(({ id }) => ({ symbol: definitionSymbol(id) }));
}

/** For a token directly in `impl Trait<A> for Type { }`, or in a repetition there: the token `Trait`. */
export function implementedTraitAround(tokens: Tokens, token: number): number | undefined {
  let at = token;
  const stepBack = () => {
    at = (isClose(tokens.kind(at)) ? tokens.mate(at) : at) - 1;
  };
  while (at >= 0 && tokens.kind(at) !== Token.OpenBrace) stepBack();
  const isInHeader = () => at >= 0 && ![Token.OpenBrace, Token.CloseBrace, Token.Semicolon].includes(tokens.kind(at));
  for (at--; isInHeader() && (tokens.kind(at) !== Token.For || tokens.kind(at + 1) === Token.Less); ) stepBack();
  if (!isInHeader()) return undefined;
  at--;
  for (let depth = 0; at >= 0 && (depth > 0 || tokens.kind(at) === Token.Greater); stepBack())
    depth += tokens.kind(at) === Token.Greater ? 1 : tokens.kind(at) === Token.Less ? -1 : 0;
  return at < 0 ? undefined : at;
}
