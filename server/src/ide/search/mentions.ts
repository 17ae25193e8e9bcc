// What each token that spells a name stands for, and where in a file that token was written.
import { formatNames } from "../../expand/format-string.ts";
import { plainName } from "../../expand/hygiene.ts";
import type { FileRange } from "../../model/diagnostic.ts";
import type { Db } from "../../resolve/inputs.ts";
import { isMacroDefinition } from "../../resolve/items/definition.ts";
import { definitionOf, unitSyntax } from "../../resolve/items/units.ts";
import { resolveCall } from "../../resolve/macros/call-state.ts";
import { isDefined } from "../../resolve/names/binding.ts";
import { unitRange } from "../../resolve/spans.ts";
import { lex, tokenBefore } from "../../syntax/lexer.ts";
import { Token } from "../../syntax/token-kind.ts";
import { fileSyntax, fileText } from "../file-syntax.ts";
import { renameBehind } from "../symbols/import-trail.ts";
import { namingsOf } from "../symbols/namings.ts";
import { hasOutput, type Occurrence } from "../symbols/occurrences.ts";
import { definitionSymbol, type Naming, type TokenNaming } from "../symbols/symbol.ts";
import { type Sightings, type Unparsed, wordPattern } from "./sightings.ts";
import { isAnchored, unparsedNamings } from "./unparsed-paths.ts";

/** A name that an `as` gave has that `rename` as its symbol. */
export interface Mention extends Naming {
  readonly occurrence: Occurrence;
  readonly range: FileRange;
  /** A macro made the name up: `range` is what it took its span from, and does not spell it. */
  readonly isMadeUp: boolean;
}

export function mentionsAmong(db: Db, name: string, { parsed, unparsed }: Omit<Sightings, "outputs">): Mention[] {
  const mentions: Mention[] = [];
  const add = (occurrence: Occurrence, { part, ...naming }: TokenNaming) => {
    const text = occurrence.unit.tree.tokens.text(occurrence.token);
    const source = sourceOf(db, occurrence);
    if (part && text.slice(part.start, part.end) !== name) return;
    const own = part ? [{ ...source, start: source.start + part.start, end: source.start + part.end }] : undefined;
    const ranges = own ?? spellingsIn(db, source, name, occurrence);
    for (const range of ranges.length > 0 ? ranges : [source])
      mentions.push({ ...naming, occurrence, range, isMadeUp: ranges.length === 0 });
  };
  for (const occurrence of parsed) {
    db.checkCancelled();
    for (const naming of asSpelled(db, namingsOf(db, occurrence), name)) add(occurrence, naming);
  }
  for (const sighting of unparsed) {
    const isFixed = sighting.holder.kind === "macro" && isAnchored(sighting.unit.tree.tokens, sighting.token);
    const namings = isFixed ? asSpelled(db, unparsedNamings(db, sighting), name) : eagerNamings(db, sighting, name);
    for (const naming of namings) add(sighting, naming);
  }
  return mentions;
}

export const sourceOf = (db: Db, { unit, token }: Pick<Occurrence, "unit" | "token">): FileRange =>
  unitRange(db, unit, { start: token, end: token + 1 });

export const textOf = (db: Db, { file, start, end }: FileRange): string => fileText(db, file).slice(start, end);

/** The name that a range spells, as tokens have it. */
export const nameIn = (db: Db, range: FileRange): string =>
  textOf(db, range)
    .replace(/^('?)r#/, "$1")
    .normalize();

/** Puts the `as` import that gave a name its spelling in the place of what that imports. */
export function asSpelled<N extends Naming>(db: Db, namings: readonly N[], name: string): N[] {
  const declared = namings.find(({ symbol }) => symbol.kind === "rename");
  if (declared?.symbol.kind === "rename") {
    const import_ = definitionOf(db, declared.symbol.id);
    const keepsName = import_.kind === "import" && plainName(import_.path.segments.at(-1) ?? "") === name;
    if (!keepsName) return [declared];
  }
  return namings.map((naming) => {
    const id = renameBehind(db, naming, name);
    return id ? { ...naming, symbol: { kind: "rename", id } } : naming;
  });
}

/**
 * The places where a token's source spells the name. A string may stand for names within it: a format string captures
 * one once however often it has it, and a derive reads paths from the strings in its attributes.
 */
function spellingsIn(db: Db, source: FileRange, name: string, { unit, token }: Occurrence): FileRange[] {
  const isPart = unit.call?.expansion?.parts?.has(token) === true;
  if (!isPart && nameIn(db, source) === name) return [source];
  const lexed = isPart ? fileSyntax(db, source.file).lexed : lex(textOf(db, source), 2021);
  const literal = isPart ? tokenBefore(lexed, source.start) : 0;
  if (lexed.tokens.kind(literal) !== Token.String || (!isPart && lexed.tokens.count > 1)) return [];
  const text = lexed.text.slice(lexed.starts[literal], lexed.ends[literal]);
  const offset = isPart ? lexed.starts[literal] : source.start;
  const captures = formatNames(text).filter((capture) => capture.name === name);
  const words = [...text.matchAll(wordPattern(name, "g"))].map(({ index }) => ({
    start: index,
    end: index + name.length,
  }));
  const found = captures.length > 0 || isPart ? captures : words;
  return found.map(({ start, end }) => ({ file: source.file, start: offset + start, end: offset + end }));
}

/** A macro that is called in an attribute's value or among a built-in macro's arguments, where no syntax is kept. */
function eagerNamings(db: Db, { unit, token, holder }: Unparsed, name: string): Naming[] {
  if (holder.kind !== "call" || holder.wants !== "macro" || unit.tree.tokens.kind(token + 1) !== Token.Bang) return [];
  const { macro } = resolveCall(db, holder.id);
  const used = hasOutput(db, holder) ? (unitSyntax(db, holder.id).call?.used ?? []) : [];
  const isOwnPath = unit.tree.tokens.mate(token + 2) + 1 === unit.places.get(holder.id)?.end;
  return (isOwnPath && isDefined(macro) ? [macro.id] : used)
    .filter((id) => id.includes(">"))
    .map((id) => definitionOf(db, id))
    .filter((definition) => isMacroDefinition(definition) && plainName(definition.name) === name)
    .map(({ id }) => ({ symbol: definitionSymbol(id) }));
}
