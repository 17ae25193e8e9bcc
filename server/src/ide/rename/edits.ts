// The edits that give the renamed mentions their new name.
import { findAttribute } from "../../expand/attributes.ts";
import type { Edition } from "../../model/crate-graph.ts";
import type { TextEdit } from "../../model/diagnostic.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { bareRange } from "../../resolve/items/item-details.ts";
import { groupBy } from "../../resolve/items/units.ts";
import { declaredAttributes, definitionSyntax } from "../../rustdoc/declared-syntax.ts";
import { tokenBefore } from "../../syntax/lexer.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { escapeName, Token } from "../../syntax/token-kind.ts";
import { fileSyntax } from "../file-syntax.ts";
import { indentAt, newlineAt, startsLine } from "../imports/source-layout.ts";
import { identityAt } from "../search/identity.ts";
import { type Mention, sourceOf, textOf } from "../search/mentions.ts";
import type { Group } from "./group.ts";
import { fieldAround, roleOf, writtenRange } from "./roles.ts";

export function editsFor(db: Db, group: Group, name: string): TextEdit[] {
  const editions = new Set(group.renamed.map(({ occurrence }) => crateOf(db, occurrence.unit.id).edition));
  const spelled = escapeName(name, Math.max(2015, ...editions) as Edition);
  const all = groupBy(group.mentions, ({ range }) => identityAt(range));
  const renamed = groupBy(
    group.renamed.filter(({ isMadeUp }) => !isMadeUp),
    ({ range }) => identityAt(range),
  );
  return [...renamed].flatMap(([place, mentions]) => {
    const [own] = mentions;
    const staysToo = all.get(place)?.some(({ symbol }) => !group.has(symbol));
    if (staysToo) return own.shorthand ? splitShorthand(db, own, spelled) : splitImport(db, own, spelled);
    const { lexed } = fileSyntax(db, own.range.file);
    // A format string takes a keyword as it is.
    const isQuoted = lexed.tokens.kind(tokenBefore(lexed, own.range.start)) === Token.String;
    const edit = joinShorthand(db, own, name, spelled) ?? { ...own.range, text: isQuoted ? name : spelled };
    return [...keepLinkName(db, mentions, group.name), edit];
  });
}

/** `Jar { size }` becomes `Jar { volume: size }` or `Jar { size: volume }`, and `ref size` keeps its `ref`. */
function splitShorthand(db: Db, mention: Mention, name: string): TextEdit[] {
  const { range, occurrence } = mention;
  const { unit } = occurrence;
  const first = sourceOf(db, { unit, token: unit.tree.start(unit.tree.last(fieldAround(mention))) });
  const start = first.file === range.file && first.start < range.start ? first.start : range.start;
  const [mode, old] = [textOf(db, { ...range, start, end: range.start }), textOf(db, range)];
  const text = roleOf(db, mention) === "field" ? `${name}: ${mode}${old}` : `${old}: ${mode}${name}`;
  return [{ ...range, start, text }];
}

/** `Jar { size: volume }` becomes `Jar { size }` when the two names become one. */
function joinShorthand(db: Db, mention: Mention, name: string, spelled: string): TextEdit | undefined {
  const { unit, token } = mention.occurrence;
  const { tree } = unit;
  const field = fieldAround(mention);
  const [start, end] = [tree.start(field), tree.end(field)];
  const other = token === start ? end - 1 : start;
  if (!field || end - start !== 3 || tree.tokens.text(other) !== name) return undefined;
  const range = writtenRange(db, mention, field);
  return range && /^[^\s:$]+\s*:\s*[^\s:$]+$/.test(textOf(db, range)) ? { ...range, text: spelled } : undefined;
}

/** An import that brings two things by one name becomes two, when only one of them is renamed. */
function splitImport(db: Db, mention: Mention, name: string): TextEdit[] {
  const { range, occurrence } = mention;
  const { tree } = occurrence.unit;
  const leaf = tree.enclosing(occurrence.node, (kind) => kind === Kind.UseTree);
  const end = writtenRange(db, mention, leaf)?.end ?? range.end;
  const both = `${textOf(db, { ...range, end })}, ${name}${textOf(db, { ...range, start: range.end, end })}`;
  const isListed = tree.kind(tree.parent(leaf)) === Kind.UseList && tree.start(leaf) === occurrence.token;
  return [{ ...range, end, text: isListed ? both : `{${both}}` }];
}

const foreignHead = /^(pub(\(.*\))?\s+)?((safe|unsafe)\s+)?(fn|static(\s+mut)?)\s+$/;

/** The linker goes on looking for a foreign item under its old name. */
function keepLinkName(db: Db, mentions: readonly Mention[], old: string): TextEdit[] {
  const { symbol, range } = mentions.find(({ declares }) => declares) ?? {};
  if (symbol?.kind !== "definition" || range === undefined) return [];
  const syntax = definitionSyntax(db, symbol.id);
  const { unit, node } = syntax;
  const { tree } = unit;
  const isForeign =
    tree.kind(tree.parent(tree.parent(node))) === Kind.ExternBlock && tree.kind(node) !== Kind.TypeAlias;
  if (!isForeign || findAttribute(declaredAttributes(db, syntax), "link_name")) return [];
  const { file, start } = sourceOf(db, { unit, token: bareRange(tree, node).start });
  if (file !== range.file || !foreignHead.test(textOf(db, { file, start, end: range.start }))) return [];
  const { text } = fileSyntax(db, file).lexed;
  const gap = startsLine(text, start) ? newlineAt(text, start) + indentAt(text, start) : " ";
  return [{ file, start, end: start, text: `#[link_name = "${old}"]${gap}` }];
}
