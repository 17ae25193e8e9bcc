// Refuses a rename when a macro depends on how the name is spelled.
import { plainName } from "../../expand/hygiene.ts";
import type { FileRange } from "../../model/diagnostic.ts";
import { type DefId, isCallId, isRoot, isWithin, unitOf } from "../../resolve/ids.ts";
import type { Db } from "../../resolve/inputs.ts";
import { definitionOf, tokensOf } from "../../resolve/items/units.ts";
import { fileRange } from "../../resolve/spans.ts";
import { configuredRoot } from "../../resolve/unconfigured.ts";
import { Token } from "../../syntax/token-kind.ts";
import { familyHead, identityAt } from "../search/identity.ts";
import { mentionsAmong } from "../search/mentions.ts";
import { crateRegions, homeOf, withDependents } from "../search/regions.ts";
import { sightingsOf } from "../search/sightings.ts";
import type { RustSymbol } from "../symbols/symbol.ts";
import type { Group } from "./group.ts";
import { placeName, Refusal } from "./refusal.ts";
import { isInMatcher } from "./unexpanded.ts";

export function refuseMacroHazards(db: Db, group: Group): void {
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
    const regions = crateRegions(db, withDependents(db, [configuredRoot(id)]), false);
    for (const derived of built) {
      const mentions = mentionsAmong(db, derived, sightingsOf(db, derived, regions));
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
