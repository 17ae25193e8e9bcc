// Finds the tokens that spell a name, without resolving any. It reads the text first, and goes only into the items and
// macro calls that hold the name, or that hold the name of a macro which may write it.
import { plainName } from "../../expand/hygiene.ts";
import { fileUnitsIn } from "../../resolve/file-units.ts";
import type { DefId } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import { type Definition, isMacroDefinition } from "../../resolve/items/definition.ts";
import { indexOf, type Unit, unitSyntax } from "../../resolve/items/units.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { Tokens } from "../../syntax/tokens.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import {
  hasOutput,
  holders,
  holdersOf,
  innermostNode,
  isInPath,
  isOwnAttribute,
  type Occurrence,
} from "../symbols/occurrences.ts";
import { ownCrates } from "./crates.ts";
import type { Region } from "./regions.ts";
import { isAnchored } from "./unparsed-paths.ts";

export interface Sightings {
  /** Where a token is finally parsed. */
  readonly parsed: Occurrence[];
  /** In a macro's rules or in a call's input, with that macro or call. Most go on to be parsed somewhere. */
  readonly unparsed: Unparsed[];
  /** The output of each call that was looked into. */
  readonly outputs: Unit[];
}

export interface Unparsed extends Occurrence {
  readonly holder: Definition;
}

export function sightingsOf(db: Db, name: string, regions: readonly Region[]): Sightings {
  const writers = new Set(regions.some(({ tokens }) => !tokens) ? proceduralWriters(db, name) : []);
  for (;;) {
    const known = writers.size;
    const walk = new Walk(db, name, writers);
    for (const region of regions) walk.region(region);
    if (writers.size === known) return walk.found;
  }
}

/** Matches a name that is no part of a longer one. */
export const wordPattern = (name: string, flags = ""): RegExp =>
  new RegExp(String.raw`(?<!\p{XID_Continue})${name}(?!\p{XID_Continue})`, `u${flags}`);

/** A search is no query, so the many files that it passes over need not become inputs. */
function fileMatches(db: Db, path: string, pattern: RegExp): boolean {
  const content = db.context.readFile(path);
  return content.kind === "text" && pattern.test(content.text.normalize());
}

/** The macros of the user's proc-macro crates whose source has the name. */
function proceduralWriters(db: Db, name: string): string[] {
  const word = wordPattern(name);
  return ownCrates(db)
    .filter((root) => crateOf(db, root).kind === "proc-macro")
    .filter((root) => fileUnitsIn(db, root).some(({ path }) => fileMatches(db, path, word)))
    .flatMap((root) => contentsOf(db, root).definitions)
    .flatMap((definition) =>
      isMacroDefinition(definition) && definition.form === "procedural" ? definition.name : [],
    );
}

/** Where a macro's name may stand without a `!`: as an attribute, or as another macro's input. */
const mayNameMacro: ReadonlySet<Kind> = new Set([Kind.Attribute, Kind.TokenTree]);

class Walk {
  readonly found: Sightings = { parsed: [], unparsed: [], outputs: [] };
  private readonly visited = new Set<DefId>();
  private readonly word: RegExp;
  private readonly anyWord: RegExp;

  constructor(
    private readonly db: Db,
    private readonly name: string,
    /** The names of the macros that may write the name. The walk adds those that it comes upon. */
    private readonly writers: Set<string>,
  ) {
    this.word = wordPattern(name);
    this.anyWord = new RegExp([name, ...writers].join("|"));
  }

  region(region: Region): void {
    const { db } = this;
    db.checkCancelled();
    if (!region.tokens && !fileMatches(db, region.path, this.anyWord)) return;
    if (region.macrosOnly && !fileMatches(db, region.path, /macro/)) return;
    const into = region.macrosOnly ? { parsed: [], unparsed: [], outputs: [] } : this.found;
    const unit = unitSyntax(db, region.unit);
    const { start, end } = region.tokens ?? { start: 0, end: unit.tree.tokens.count };
    const waiting = this.scan(unit, start, end, region.tokens !== undefined, into).reverse();
    for (let holder = waiting.pop(); holder; holder = waiting.pop()) {
      if (this.visited.has(holder.id) || (holder.kind === "call" && !hasOutput(db, holder))) continue;
      if (!region.macrosOnly) this.visited.add(holder.id);
      db.checkCancelled();
      const inner = unitSyntax(db, holder.id);
      if (inner.call) into.outputs.push(inner);
      for (const next of this.scan(inner, 0, inner.tree.tokens.count, region.tokens !== undefined, into).reverse())
        waiting.push(next);
    }
  }

  /** Notes the unit's own sightings, and gives the items and calls to look into. */
  private scan(unit: Unit, start: number, end: number, isThorough: boolean, into: Sightings): Definition[] {
    const { tree } = unit;
    const { tokens } = tree;
    const all = isThorough ? holders(unit).filter((holder) => holder.start < end && holder.end > start) : [];
    const inner = new Set<Definition>(all.map(({ definition }) => definition));
    for (let token = start; token < end; token++) {
      const isName = spells(tokens, token, this.name);
      const isQuoted = tokens.kind(token) === Token.String && this.word.test(tokens.text(token).normalize());
      if (!isName && !isQuoted && !this.writers.has(tokens.text(token))) continue;
      if (tokens.kind(token - 1) === Token.Dollar) continue;
      const node = innermostNode(tree, token);
      const mayCall = tokens.kind(token + 1) === Token.Bang || mayNameMacro.has(tree.kind(node));
      const around = holdersOf(unit, token).map(({ definition }) => definition);
      for (const definition of isName || isQuoted || mayCall ? around : []) inner.add(definition);
      const holder = around.find((definition) => takes(definition, { unit, token, node })) ?? rulesAround(unit, node);
      const isNamed = isName ? !isAnchored(tokens, token) : isQuoted || tokens.kind(token + 1) === Token.Bang;
      if (holder?.kind === "macro" && isNamed) this.writers.add(plainName(holder.name));
      const alias = holder === undefined && tree.kind(node) === Kind.Segment ? aliasAfter(tree, node) : undefined;
      if (alias && this.writers.has(tokens.text(token))) this.writers.add(alias);
      if (holder === undefined && isName) into.parsed.push({ unit, token, node });
      else if (holder && (isName || isQuoted) && (holder.kind === "call" || holder.kind === "macro"))
        into.unparsed.push({ unit, token, node, holder });
    }
    return [...inner];
  }
}

/** The name that an import gives with `as` to what its last segment names. */
function aliasAfter(tree: Tree, segment: Node): string | undefined {
  const import_ = tree.parent(tree.parent(segment));
  const alias = tree.kind(import_) === Kind.UseTree && !tree.next(segment) ? tree.name(import_) : "";
  return alias === "" || alias === "_" ? undefined : alias;
}

/** A number is a name only as a field. */
function spells(tokens: Tokens, token: number, name: string): boolean {
  const kind = tokens.kind(token);
  if (kind !== Token.Integer && kind !== Token.Float) return tokens.text(token) === name;
  const isField = tokens.kind(token - 1) === Token.Dot || tokens.kind(token + 1) === Token.Colon;
  return isField && tokens.text(token).split(".").includes(name);
}

/** Whether a token of an item or a call is parsed in that one's unit, rather than where it stands. */
function takes(definition: Definition, { unit, token, node }: Occurrence): boolean {
  if (definition.kind !== "call") return true;
  const isInAttribute = unit.tree.kind(node) === Kind.Attribute;
  if (definition.wants === "macro") return isInAttribute || !isInPath(unit, definition.id, token);
  return definition.wants === "attribute-macro" && !isOwnAttribute(unit, node);
}

function rulesAround({ tree, ids, summary }: Unit, node: Node): Definition | undefined {
  const id = tree.kind(node) === Kind.TokenTree ? ids.get(tree.parent(node)) : undefined;
  return id && indexOf(summary).byId.get(id);
}
