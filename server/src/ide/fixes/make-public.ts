// Widens the visibility of what a path or a member access may not reach.
import { plainName } from "../../expand/hygiene.ts";
import type { Fix, TextEdit } from "../../model/diagnostic.ts";
import { type DefId, isRoot, sameCrate } from "../../resolve/ids.ts";
import { crateOf, type Db } from "../../resolve/inputs.ts";
import { bareRange } from "../../resolve/items/item-details.ts";
import { definitionOf, placeOf, type Unit } from "../../resolve/items/units.ts";
import { type Binding, isDefined } from "../../resolve/names/binding.ts";
import { isAtLeast, visibilityOf } from "../../resolve/names/visibility.ts";
import { unitRange } from "../../resolve/spans.ts";
import { Kind } from "../../syntax/node-kind.ts";
import type { Node } from "../../syntax/tree.ts";
import { fileSyntax } from "../file-syntax.ts";
import { isOwnCrate } from "../search/crates.ts";
import type { FaultyPath } from "./faulty-path.ts";

/** An item or a field. `owner` is the definition that it is or belongs to. */
interface Widenable {
  readonly owner: DefId;
  readonly unit: Unit;
  readonly node: Node;
}

/** For every private segment of a path, for a private constructor, and for what an import cannot re-export. */
export function privatePathFixes(db: Db, use: FaultyPath): Fix[] {
  const { walk, scope, path, import: import_ } = use;
  const needed = import_ ? visibilityOf(db, import_) : scope;
  const last = path.segments.length - 1;
  const blocked = walk.steps.flatMap((step, index) => {
    const reach = index === last ? needed : scope;
    return isDefined(step) && !isRoot(step.id) && !isAtLeast(step.visibility, reach) ? [{ step, index, reach }] : [];
  });
  const declarations = blocked.flatMap(({ step, reach }) => obstacles(db, step, reach));
  const names = blocked.map(({ index }) => `\`${plainName(path.segments[index])}\``).join(" and ");
  return visibilityFixes(db, names, declarations, needed);
}

/** The imports on the way to a definition, the definition and a constructor's fields, where they are too private. */
function obstacles(db: Db, { id, kind, via = [] }: Binding, reach: DefId | undefined): Widenable[] {
  const narrow = [...via, id].filter((at) => !isAtLeast(visibilityOf(db, definitionOf(db, at)), reach));
  const items = narrow.map((owner) => itemDeclaration(db, owner));
  if (kind !== "tuple-struct") return items;
  const { unit, node } = itemDeclaration(db, id);
  const fields = unit.tree.children(unit.tree.child(node, Kind.TupleFields), Kind.Field);
  return [...items, ...fields.map((field) => ({ owner: id, unit, node: field }))];
}

export function itemDeclaration(db: Db, owner: DefId): Widenable {
  const { unit, place } = placeOf(db, owner);
  const use = unit.tree.enclosing(place.node, (kind) => kind === Kind.Use);
  return { owner, unit, node: use || place.node };
}

/** `pub`, then `pub(crate)` if that is enough. `from` is where they must be seen; nothing stands for other crates. */
export function visibilityFixes(
  db: Db,
  what: string,
  declarations: readonly Widenable[],
  from: DefId | undefined,
): Fix[] {
  const isLocal = declarations.every(({ owner }) => from !== undefined && sameCrate(owner, from));
  const choices = [["pub", "public"], ...(isLocal ? [["pub(crate)", "visible in the crate"]] : [])];
  return choices.flatMap(([visibility, words]) => {
    const edits = visibilityEdits(db, declarations, visibility);
    return edits && edits.length > 0 ? [{ title: `Make ${what} ${words}`, edits }] : [];
  });
}

/** Nothing if one of them is not the user's to change. */
export function visibilityEdits(
  db: Db,
  declarations: readonly Widenable[],
  visibility: string,
): TextEdit[] | undefined {
  const edits: TextEdit[] = [];
  for (const { owner, unit, node } of declarations) {
    const { tree } = unit;
    const written = tree.child(node, Kind.Visibility);
    if (written && !tree.first(written)) continue;
    const { start } = bareRange(tree, node);
    const range = unitRange(db, unit, written ? tree.tokens.unwrap(tree.range(written)) : { start, end: start + 1 });
    const writer = (tree.tokens.context(start).mark?.macro as DefId | undefined) ?? owner;
    if (!isEditable(db, writer) || tree.kind(node) === Kind.MacroRules) return undefined;
    // Text that a macro made up has the range of something else.
    const text = fileSyntax(db, range.file).lexed.text.slice(range.start, range.end);
    if (!text.replace(/^r#/, "").startsWith(written ? "pub" : tree.tokens.text(start))) return undefined;
    edits.push(written ? { ...range, text: visibility } : { ...range, end: range.start, text: `${visibility} ` });
  }
  return [...new Map(edits.map((edit) => [`${edit.file} ${edit.start}`, edit])).values()];
}

function isEditable(db: Db, id: DefId): boolean {
  const crate = crateOf(db, id);
  return !crate.frozen && isOwnCrate(crate);
}
