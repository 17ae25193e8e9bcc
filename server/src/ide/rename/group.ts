// All that has to change with a name. One token may stand for several symbols: in a macro that is called twice, or
// under two `cfg`s. Those are tied, and so are a trait's member and its implementations.
import type { FileRange } from "../../model/diagnostic.ts";
import { unitOfFile, unitsOfFile } from "../../resolve/file-units.ts";
import { rootOf } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { hasOwnFile } from "../../resolve/items/ancestry.ts";
import { moduleFile } from "../../resolve/items/module-files.ts";
import { definitionOf, groupBy, unitSyntax } from "../../resolve/items/units.ts";
import { isUnconfigured } from "../../resolve/unconfigured.ts";
import { tokenBefore } from "../../syntax/lexer.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { isOwnCrate } from "../search/crates.ts";
import { familyHead, Identities, type Identity, identityAt } from "../search/identity.ts";
import { type Mention, mentionsAmong, sourceOf } from "../search/mentions.ts";
import { crateRegions, distinctRegions, homeOf, type Region, regionsOf, withDependents } from "../search/regions.ts";
import { type Sightings, sightingsOf, type Unparsed } from "../search/sightings.ts";
import type { Subject } from "../search/subject.ts";
import { innermostNode, type Occurrence } from "../symbols/occurrences.ts";
import { type RustSymbol, symbolKey } from "../symbols/symbol.ts";
import { Alternatives } from "./alternatives.ts";
import { roleOf } from "./roles.ts";
import { readUnexpanded, unexpandedAmong } from "./unexpanded.ts";

export interface Group {
  readonly name: string;
  readonly regions: readonly Region[];
  readonly sightings: Sightings;
  /** Every mention of the name in the regions, and those that change. */
  readonly mentions: readonly Mention[];
  readonly renamed: readonly Mention[];
  /** The tokens that no expansion took up, and whose meaning the syntax around them does not tell. */
  readonly unread: readonly Unparsed[];
  /** Each with a place where the name stands for it. */
  readonly symbols: readonly { readonly symbol: RustSymbol; readonly tie: FileRange }[];
  has(symbol: RustSymbol): boolean;
}

export function gather(db: Db, subject: Subject): Group {
  const identities = new Identities(db);
  const alternatives = new Alternatives(db);
  let regions = regionsOf(db, familyHead(db, subject.symbol), true);
  for (;;) {
    const group = gatherIn(db, subject, distinctRegions(regions), identities, alternatives);
    const wider = distinctRegions([...regions, ...regionsFor(db, group)]);
    const size = (all: readonly Region[]) => all.length + all.filter(({ macrosOnly }) => !macrosOnly).length;
    if (size(wider) === size(group.regions)) return group;
    regions = wider;
  }
}

/** The real crates say what a token means. The unconfigured ones speak for the tokens that those leave out. */
export function searchAll(db: Db, name: string, regions: readonly Region[]): Pick<Group, "sightings" | "mentions"> {
  const all = sightingsOf(db, name, regions);
  const isReal = ({ unit }: Occurrence) => !isUnconfigured(unit.id);
  const real = mentionsAmong(db, name, { parsed: all.parsed.filter(isReal), unparsed: all.unparsed.filter(isReal) });
  // A field or a variable may be declared again under a `cfg`, which changes what the name stands for.
  const isInItem = regions.some(({ tokens }) => tokens);
  const isSettled = ({ symbol, declares }: Mention) =>
    !(symbol.kind === "field" && declares) && !(symbol.kind === "local" && isInItem);
  const settled = new Set(real.filter(isSettled).map(({ range }) => identityAt(range)));
  const isOpen = (sighting: Occurrence) => !isReal(sighting) && !settled.has(identityAt(sourceOf(db, sighting)));
  const more = { parsed: all.parsed.filter(isOpen), unparsed: all.unparsed.filter(isOpen) };
  return { sightings: all, mentions: [...real, ...mentionsAmong(db, name, more)] };
}

function gatherIn(
  db: Db,
  subject: Subject,
  regions: Region[],
  identities: Identities,
  alternatives: Alternatives,
): Group {
  const { name } = subject;
  const { sightings, mentions: resolved } = searchAll(db, name, regions);
  const unexpanded = unexpandedAmong(db, name, sightings, resolved).map((token) => ({
    token,
    read: readUnexpanded(db, name, token),
  }));
  const mentions = [...resolved, ...unexpanded.flatMap(({ read }) => read ?? [])];
  const ties = [...groupBy(mentions, ({ range }) => identityAt(range)).values()].flatMap((namesakes) =>
    tiesAt(db, namesakes, alternatives),
  );
  const keysOf = (symbol: RustSymbol): Identity[] => [identities.family(symbol), ...fileOf(db, symbol)];
  const byKey = groupBy(
    ties.flatMap((tie) => [...new Set([...tie.symbols.flatMap(keysOf), ...tie.declared])].map((key) => ({ key, tie }))),
    ({ key }) => key,
  );
  const keys = new Set(keysOf(subject.symbol));
  const symbols = new Map([[symbolKey(subject.symbol), { symbol: subject.symbol, tie: subject.range }]]);
  for (const key of keys) {
    for (const { tie } of byKey.get(key) ?? []) {
      for (const more of tie.declared) keys.add(more);
      for (const symbol of tie.symbols) {
        if (symbols.has(symbolKey(symbol))) continue;
        symbols.set(symbolKey(symbol), { symbol, tie: tie.range });
        for (const more of keysOf(symbol)) keys.add(more);
      }
    }
  }
  const has = (symbol: RustSymbol) => keys.has(identities.family(symbol));
  const renamed = mentions.filter(({ symbol }) => has(symbol));
  const unread = unexpanded.flatMap(({ token, read }) => (read ? [] : token));
  return { name, regions, sightings, mentions, renamed, unread, symbols: [...symbols.values()], has };
}

/** Symbols that keep one name. */
interface Tie {
  readonly range: FileRange;
  readonly symbols: readonly RustSymbol[];
  /** The token's own place, if it declares: of two declarations under one name, only one is the symbol's. */
  readonly declared: readonly Identity[];
}

/** The ties among the meanings of one token. Those in different roles can be written apart. */
function tiesAt(db: Db, mentions: readonly Mention[], alternatives: Alternatives): Tie[] {
  if (mentions[0].isMadeUp) return [];
  const { range } = mentions[0];
  const byRole = groupBy(mentions, (mention) => roleOf(db, mention));
  return (byRole.has("name") ? [mentions] : [...byRole.values()]).map((same) => ({
    range,
    symbols: same.flatMap((mention) => [mention.symbol, ...alternatives.of(mention)]),
    declared: same.some(({ declares }) => declares) ? [identityAt(range)] : [],
  }));
}

/** Crates that share a module's file, as tests do with `mod common;`, must agree on its name. */
function fileOf(db: Db, symbol: RustSymbol): Identity[] {
  const module = symbol.kind === "definition" ? definitionOf(db, symbol.id) : undefined;
  const isByName = module?.kind === "module" && hasOwnFile(module) && module.path === undefined;
  const path = isByName ? moduleFile(db, module.id).path : undefined;
  return path === undefined ? [] : [path as Identity];
}

/** Where the symbols can be named, and where the macros whose rules change can be called. */
function regionsFor(db: Db, { symbols, renamed }: Group): Region[] {
  const identities = new Identities(db);
  const heads = new Map(symbols.map(({ symbol }) => [identities.family(symbol), familyHead(db, symbol)]));
  const own = [...heads.values()].filter((symbol) => {
    const home = homeOf(symbol);
    return home !== undefined && isOwnCrate(crateOf(db, home));
  });
  const files = new Set(
    renamed.flatMap(({ range, isMadeUp }) => (!isMadeUp && isInRules(db, range) ? range.file : [])),
  );
  const roots = [...files].flatMap((file) => unitsOfFile(db, file).map(rootOf));
  const callers = withDependents(
    db,
    roots.filter((root) => isOwnCrate(crateOf(db, root))),
  );
  return [...own.flatMap((symbol) => regionsOf(db, symbol, true)), ...crateRegions(db, callers, true)];
}

/** In the rules of a macro that other items may call. One in a function's body is searched with that function. */
function isInRules(db: Db, { file, start }: FileRange): boolean {
  const id = unitOfFile(db, file);
  const unit = id && unitSyntax(db, id);
  if (!unit?.file) return false;
  const { tree } = unit;
  const kind = tree.kind(tree.parent(innermostNode(tree, tokenBefore(unit.file.lexed, start))));
  return kind === Kind.MacroRules || kind === Kind.MacroDefinition;
}
