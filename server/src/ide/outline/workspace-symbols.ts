// Finds the definitions of the workspace by name, from summaries.
import { plainName } from "../../expand/hygiene.ts";
import type { FileRange } from "../../model/diagnostic.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, isCallId, rootOf, unitOf } from "../../resolve/ids.ts";
import { crateList, crateOf, type Db } from "../../resolve/inputs.ts";
import { namesFromRoot } from "../../resolve/items/ancestry.ts";
import { contentsOf } from "../../resolve/items/contents.ts";
import { definitionOf } from "../../resolve/items/units.ts";
import { callDefinition } from "../../resolve/macros/call-state.ts";
import { fileRange, nameOf } from "../../resolve/spans.ts";
import { isOwnCrate } from "../search/crates.ts";
import { type ItemKind, itemKindOf } from "./item-kind.ts";

export interface WorkspaceSymbol {
  readonly name: string;
  readonly kind: ItemKind;
  /** The path of what holds it, from the crate's name. */
  readonly container: string;
  readonly deprecated: boolean;
  readonly range: FileRange;
}

interface Entry {
  readonly id: DefId;
  readonly name: string;
  readonly kind: ItemKind;
}

/** Editors ask again at each key, so a longer list would only be slower. */
const resultLimit = 256;

/**
 * The best matches first. The query's letters must be in the name, in order. `a::b` wants `a` in the container's path,
 * and a `*` adds the dependencies.
 */
export function workspaceSymbols(db: Db, query: string): WorkspaceSymbol[] {
  const qualifiers = query
    .normalize()
    .replace(/[*\s]|r#/g, "")
    .split("::");
  const wanted = qualifiers.pop() ?? "";
  const crates = crateList(db, "").filter((id) => query.includes("*") || isOwnCrate(crateOf(db, id)));
  const ranked = crates
    .flatMap((id) => entriesBelow(db, rootOf(id)))
    .map((entry) => ({ entry, rank: rankOf(entry.name, wanted) }))
    .filter(({ rank }) => rank >= 0)
    .sort((one, other) => one.rank - other.rank || one.entry.name.length - other.entry.name.length);
  const found = new Map<string, WorkspaceSymbol>();
  for (const { entry } of ranked) {
    if (found.size === resultLimit) break;
    db.checkCancelled();
    const { id, name, kind } = entry;
    const { parent, deprecated = false } = definitionOf(db, id);
    const container = pathOf(db, parent);
    if (!qualifiers.every((part) => container.toLowerCase().includes(part.toLowerCase()))) continue;
    const range = fileRange(db, nameOf(id));
    const key = `${range.file} ${range.start} ${name}`;
    if (!found.has(key)) found.set(key, { name, kind, container, deprecated, range });
  }
  return [...found.values()];
}

/** Lower is better; -1 is no match. */
function rankOf(name: string, query: string): number {
  const [text, wanted] = [name.toLowerCase(), query.toLowerCase()];
  let matched = 0;
  for (let at = 0; at < text.length && matched < wanted.length; at++) if (text[at] === wanted[matched]) matched++;
  if (matched < wanted.length) return -1;
  return [name === query, text === wanted, text.startsWith(wanted), text.includes(wanted), true].indexOf(true);
}

function pathOf(db: Db, container: DefId): string {
  const definition = definitionOf(db, container);
  const type = definition.kind === "impl" ? definition.selfType?.segments.slice(-1).map(plainName) : undefined;
  return [crateOf(db, container).name, ...namesFromRoot(db, container), ...(type ?? [])].join("::");
}

function entriesBelow(db: Db, module: DefId): Entry[] {
  return entriesIn(db, module).flatMap((entry) =>
    entry.kind === "module" ? [entry, ...entriesBelow(db, entry.id)] : entry,
  );
}

/** What a module holds, with the members of its enums, traits and impls. Nobody looks for what a derive wrote. */
const entriesIn = defineQuery<Host, DefId, readonly Entry[]>({
  name: "moduleSymbols",
  result: "data",
  compute(db, module) {
    const isDerived = (unit: DefId) => isCallId(unit) && callDefinition(db, unit).wants === "derive-macro";
    const list = (container: DefId): Entry[] =>
      contentsOf(db, container).definitions.flatMap((definition) => {
        const { id } = definition;
        const [name, kind] = [plainName(definition.name), itemKindOf(definition)];
        if (kind === undefined || name === "_" || isDerived(unitOf(id))) return [];
        const members = kind === "enum" || kind === "trait" || kind === "impl" ? list(id) : [];
        return name === "" ? members : [{ id, name, kind }, ...members];
      });
    return list(module);
  },
});
