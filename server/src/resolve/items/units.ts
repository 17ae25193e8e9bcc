// The syntax and the summary of each unit: a module's file, an item, or a macro call's output.
import type { Expansion, ExpansionError } from "../../expand/expansion.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type LexedText, lex } from "../../syntax/lexer.ts";
import { parse } from "../../syntax/parse.ts";
import { Depth } from "../../syntax/parser.ts";
import type { Tokens } from "../../syntax/tokens.ts";
import type { Tree } from "../../syntax/tree.ts";
import { crateIdOf, type DefId, isCallId, isRoot, unitOf } from "../ids.ts";
import { crateOf, type Db, readFile } from "../inputs.ts";
import { expandCall } from "../macros/expand-call.ts";
import type { Definition, Summary } from "./definition.ts";
import { type Lowered, lower, type Place } from "./lower.ts";
import { moduleFile } from "./module-files.ts";

export interface Unit extends Lowered {
  readonly id: DefId;
  /** Without the bodies of the functions in it, unless the unit is that function. */
  readonly tree: Tree;
  /** For a module's file, and for an `include!`. */
  readonly file?: { readonly path: string; readonly lexed: LexedText };
  readonly call?: CallOutcome;
}

export interface CallOutcome {
  /** Absent when the output is a file, or there is none. */
  readonly expansion?: Expansion;
  /** The macro whose definition the output's own tokens are from. */
  readonly macro?: DefId;
  readonly error?: ExpansionError;
  /** The imports and macros that calls among the arguments used. */
  readonly used: readonly DefId[];
  /** What the macro would have written is not known. An attribute's output is then its item, as written. */
  readonly unknown: boolean;
}

/** For a module that is not inline, a call, an item, or a `use`. */
export function unitSyntax(db: Db, id: DefId): Unit {
  if (isCallId(id)) return callUnit(db, id);
  return definitionOf(db, id).kind === "module" ? fileUnit(db, id) : itemUnit(db, id);
}

const fileUnit = defineQuery<Host, DefId, Unit>({
  name: "fileUnit",
  result: "derived",
  retain: 48,
  compute(db, id) {
    const crate = crateOf(db, id);
    const { path } = moduleFile(db, id);
    const content = path === undefined ? undefined : readFile(db, crate, path);
    const lexed = lex(content?.kind === "text" ? content.text : "", crate.edition);
    const tree = parse(lexed.tokens, "items", Depth.Outline);
    const incomplete = content?.kind !== "text";
    return {
      id,
      tree,
      file: path === undefined ? undefined : { path, lexed },
      ...lower(tree, { crate, unit: id, container: id, incomplete }),
    };
  },
});

const itemUnit = defineQuery<Host, DefId, Unit>({
  name: "itemUnit",
  result: "derived",
  retain: 1024,
  compute(db, id) {
    const tree = parse(tokensOf(db, id), "items", Depth.OneItem);
    return { id, tree, ...lower(tree, { crate: crateOf(db, id), unit: id, container: id, isItem: true }) };
  },
});

const callUnit = defineQuery<Host, DefId, Unit>({
  name: "callUnit",
  result: "derived",
  retain: 2048,
  compute: (db, id) => expandCall(db, id),
});

/** Typing in a body leaves the summary of its file as it was, and with it all that is resolved there. */
export const summaryOf = defineQuery<Host, DefId, Summary>({
  name: "summary",
  result: "data",
  compute: (db, id) => unitSyntax(db, id).summary,
});

export const definitionOf = defineQuery<Host, DefId, Definition>({
  name: "definition",
  result: (definition) => JSON.stringify(definition),
  compute(db, id): Definition {
    if (isRoot(id)) return { kind: "module", id, parent: id, name: crateOf(db, crateIdOf(id)).name, visibility: "pub" };
    const definition = indexOf(summaryOf(db, unitOf(id))).byId.get(id);
    if (definition === undefined) throw new Error(`nothing is defined as \`${id}\``);
    return definition;
  },
});

/** A definition's own tokens. They are the same wherever it moves, so an edit elsewhere in its file ends here. */
export const tokensOf = defineQuery<Host, DefId, Tokens>({
  name: "tokens",
  result: (tokens) => tokens.digest(),
  retain: 2048,
  compute(db, id) {
    const { unit, place } = placeOf(db, id);
    return unit.tree.tokens.slice(place.start, place.end);
  },
});

/** Where a definition stands in the unit that holds it. Not for a crate's root. */
export function placeOf(db: Db, id: DefId): { unit: Unit; place: Place } {
  const unit = unitSyntax(db, unitOf(id));
  const place = unit.places.get(id);
  if (place === undefined) throw new Error(`nothing is defined as \`${id}\``);
  return { unit, place };
}

interface SummaryIndex {
  readonly byId: ReadonlyMap<DefId, Definition>;
  readonly byParent: ReadonlyMap<DefId, readonly Definition[]>;
  readonly byName: ReadonlyMap<string, readonly Definition[]>;
}

const indexes = new WeakMap<Summary, SummaryIndex>();

export function indexOf(summary: Summary): SummaryIndex {
  let index = indexes.get(summary);
  if (index === undefined) {
    const { definitions } = summary;
    index = {
      byId: new Map(definitions.map((definition) => [definition.id, definition])),
      byParent: groupBy(definitions, ({ parent }) => parent),
      byName: groupBy(definitions, ({ name }) => name),
    };
    indexes.set(summary, index);
  }
  return index;
}

export function groupBy<K, V>(values: Iterable<V>, keyOf: (value: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>();
  for (const value of values) {
    const key = keyOf(value);
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
}
