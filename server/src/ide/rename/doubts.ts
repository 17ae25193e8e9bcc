// Refuses a rename when a token may or may not name the symbol.
import { plainName } from "../../expand/hygiene.ts";
import type { FileRange } from "../../model/diagnostic.ts";
import { type DefId, isCallId, isRoot, isWithin, unitOf } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { isItemDefinition } from "../../resolve/items/definition.ts";
import { definitionOf, tokensOf } from "../../resolve/items/units.ts";
import { fileRange } from "../../resolve/spans.ts";
import { configuredRoot, isUnconfigured } from "../../resolve/unconfigured.ts";
import { isExpression, Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Site } from "../../types/lookup/receivers.ts";
import { signatureOf } from "../../types/signatures/signatures.ts";
import { familyHead, identityAt } from "../search/identity.ts";
import { mentionsAmong, sourceOf } from "../search/mentions.ts";
import { crateRegions, homeOf, withDependents } from "../search/regions.ts";
import { sightingsOf, type Unparsed } from "../search/sightings.ts";
import { itemAround, type Occurrence } from "../symbols/occurrences.ts";
import type { RustSymbol } from "../symbols/symbol.ts";
import { typesIn } from "../symbols/unit-results.ts";
import type { Group } from "./group.ts";
import { isInReach, namesOwner } from "./reach.ts";
import { placeName, Refusal } from "./refusal.ts";
import { formOf, implementedTraitAround, isInMatcher } from "./unexpanded.ts";

export function refuseDoubts(db: Db, group: Group): void {
  const { name, sightings, mentions, unread } = group;
  const usage = usageOf(db, group);
  const refuse = (at: Occurrence, why: string): never => {
    const place = placeName(db, sourceOf(db, at));
    throw new Refusal(`It cannot be told whether \`${name}\` at ${place} is the same one: ${why}.`);
  };
  // Code that is not compiled has many unknown types, from the crates that only it needs.
  const isPlausible = (at: Occurrence) => usage.isLocal || namesOwner(db, group, sourceOf(db, at).file);
  const known = new Set(mentions.map(({ range }) => identityAt(range)));
  for (const occurrence of sightings.parsed) {
    if (!fitsMember(occurrence, usage) || known.has(identityAt(sourceOf(db, occurrence)))) continue;
    if (occurrence.unit.tree.kind(occurrence.node) === Kind.Builtin) refuse(occurrence, "`offset_of!` is not followed");
    const site = siteOfUnknownReceiver(db, occurrence);
    if (site === undefined || !isInReach(db, group, site)) continue;
    if (isUnconfigured(site.scope) && !isPlausible(occurrence)) continue;
    const where = isUnconfigured(site.scope) ? ", in code that `cfg` leaves out" : "";
    refuse(occurrence, `the type before it is not known${where}`);
  }
  for (const sighting of unread.filter((token) => fitsUnexpanded(token, usage))) {
    const isCall = sighting.holder.kind === "call";
    const isCompiled = isCall && !isUnconfigured(sighting.unit.id);
    if (!isCompiled && !isPlausible(sighting)) continue;
    refuse(sighting, isCall ? "the macro call around it is not expanded" : "nothing uses this rule of the macro");
  }
  const changed = new Set(group.renamed.flatMap(({ range, isMadeUp }) => (isMadeUp ? [] : identityAt(range))));
  refuseMadeUpUses(db, group, changed);
  refuseMatchedWords(db, group, changed);
  refuseDerivedNames(db, group, changed);
}

/** A procedural macro that spells the name anew will follow the rename only if it has the name from its input. */
function refuseMadeUpUses(db: Db, { name, renamed }: Group, changed: ReadonlySet<string>): void {
  for (const { range, occurrence } of renamed.filter(({ isMadeUp }) => isMadeUp)) {
    let isGiven = false;
    for (let id = occurrence.unit.id; !isRoot(id) && !isGiven; id = unitOf(id))
      isGiven = isCallId(id) && renamedInput(db, id, name, changed).length > 0;
    if (!isGiven) throw new Refusal(`The macro at ${placeName(db, range)} writes \`${name}\` by itself.`);
  }
}

/** The ways in which the group's symbols can be named. */
interface Usage {
  readonly isField: boolean;
  readonly isLocal: boolean;
  /** A variant or an associated item, which can follow a type. */
  readonly isMember: boolean;
  readonly isOfTrait: boolean;
  /** For each method, how many arguments it takes. */
  readonly arities: ReadonlySet<number>;
}

function usageOf(db: Db, { symbols }: Group): Usage {
  const definitions = symbols.flatMap(({ symbol }) =>
    symbol.kind === "definition" ? definitionOf(db, symbol.id) : [],
  );
  const containers = definitions.map(({ parent }) => definitionOf(db, parent).kind);
  const methods = definitions.filter((definition) => isItemDefinition(definition) && definition.hasSelf);
  return {
    isField: symbols.some(({ symbol }) => symbol.kind === "field"),
    isLocal: symbols.some(({ symbol }) => "unit" in symbol),
    isMember: containers.some((kind) => kind === "impl" || kind === "trait" || kind === "enum"),
    isOfTrait: containers.includes("trait"),
    arities: new Set(methods.map(({ id }) => signatureOf(db, id).parameters.length - 1)),
  };
}

function fitsMember({ unit: { tree }, node }: Occurrence, { isField, isMember, arities }: Usage): boolean {
  const parent = tree.parent(node);
  if (tree.kind(node) === Kind.Builtin) return isField;
  if (tree.kind(node) === Kind.Segment) return isMember && tree.first(parent) !== node;
  if (tree.kind(parent) !== Kind.MethodCall) return isField && tree.kind(parent) === Kind.FieldAccess;
  return arities.has(tree.children(tree.last(parent), isExpression).length);
}

function siteOfUnknownReceiver(db: Db, { unit, token }: Occurrence): Site | undefined {
  const item = itemAround(db, unit.id);
  const failure = typesIn(db, unit.id)?.failures.get(token);
  return item && failure && !failure.certain ? { item: item.id, scope: failure.scope } : undefined;
}

function fitsUnexpanded({ unit: { tree }, token, holder }: Unparsed, usage: Usage): boolean {
  const { tokens } = tree;
  const isQualified = tokens.kind(token - 1) === Token.PathSeparator;
  switch (formOf(tokens, token)) {
    case "method":
      return usage.arities.size > 0;
    case "field":
      return usage.isField;
    case "declaration":
      return usage.isOfTrait && implementedTraitAround(tokens, token) !== undefined;
    case "path":
      return isQualified ? usage.isMember : usage.isLocal && holder.kind === "call";
  }
}

/** A macro that tests its input for the very word would choose another rule. */
function refuseMatchedWords(db: Db, { name, sightings }: Group, changed: ReadonlySet<string>): void {
  const matchers = sightings.unparsed.filter(
    (at) => at.holder.kind === "macro" && at.unit.tree.tokens.text(at.token) === name && isInMatcher(at),
  );
  for (const output of matchers.length > 0 ? sightings.outputs : []) {
    const matcher = matchers.find(({ holder }) => holder.id === output.call?.macro);
    const origins = output.call?.expansion?.origins;
    if (matcher === undefined || origins === undefined) continue;
    const dropped = renamedInput(db, output.id, name, changed).find(({ own }) => !origins.includes(own));
    if (dropped) {
      const macro = plainName(matcher.holder.name);
      throw new Refusal(
        `The macro \`${macro}!\` matches the word \`${name}\` that it is given at ${placeName(db, dropped.range)}.`,
      );
    }
  }
}

/** The tokens of a call's input that the rename changes. */
function renamedInput(
  db: Db,
  id: DefId,
  name: string,
  changed: ReadonlySet<string>,
): { own: number; range: FileRange }[] {
  return tokensOf(db, id)
    .texts.flatMap((text, own) =>
      text === name ? { own, range: fileRange(db, { own: id, start: own, end: own + 1 }) } : [],
    )
    .filter(({ range }) => changed.has(identityAt(range)));
}

/** A procedural macro may build names from its input, such as `JarBuilder` from `Jar`. Their uses would be left behind. */
function refuseDerivedNames(db: Db, { name, sightings }: Group, changed: ReadonlySet<string>): void {
  const words = (text: string) => `_${text.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})/gu, "_").toLowerCase()}_`;
  for (const output of sightings.outputs) {
    const { id, tree, call } = output;
    const macro = call?.macro && definitionOf(db, call.macro);
    if (!macro || !("form" in macro) || macro.form !== "procedural") continue;
    const input = new Set(tokensOf(db, id).texts);
    const built = new Set(
      tree.tokens.texts.filter(
        (text, token) =>
          tree.tokens.kind(token) === Token.Identifier && !input.has(text) && words(text).includes(words(name)),
      ),
    );
    if (built.size === 0 || renamedInput(db, output.id, name, changed).length === 0) continue;
    for (const derived of built) {
      const mentions = mentionsAmong(
        db,
        derived,
        sightingsOf(db, derived, crateRegions(db, withDependents(db, [configuredRoot(id)]), false)),
      );
      const isOutput = (symbol: RustSymbol) => isWithin(homeOf(symbol) ?? "", id);
      const loose = mentions.find(
        ({ isMadeUp, symbol }) => !isMadeUp && isOutput(symbol) && familyHead(db, symbol) === symbol,
      );
      if (loose)
        throw new Refusal(
          `A macro makes \`${derived}\` from \`${name}\`, and that name is used at ${placeName(db, loose.range)}.`,
        );
    }
  }
}
