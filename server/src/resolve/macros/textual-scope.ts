// The scope of `macro_rules!`: from its definition to the end of its block or module, and on past `#[macro_use]`.
import type { HygienicName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, expansionDepth, isRoot, unitOf } from "../ids.ts";
import type { Db } from "../inputs.ts";
import { hasOwnFile, headerOfModule } from "../items/ancestry.ts";
import type { Definition } from "../items/definition.ts";
import { definitionOf, groupBy, summaryOf } from "../items/units.ts";
import { type Binding, isKnown, unknown } from "../names/binding.ts";
import type { Site } from "../names/lexical.ts";
import { ownBinding } from "../names/members.ts";
import { type Stage, type StagedKey, staged, unstaged } from "../stage.ts";
import { outputState } from "./call-state.ts";

/** The latest `macro_rules!` of a name before a site, or `unknown` if what could not be expanded may define one. */
export function textualMacro(db: Db, site: Site, name: HygienicName, stage: Stage): Binding | undefined {
  let vague: Binding | undefined;
  for (let at = site; !isRoot(at.id); ) {
    const unit = unitOf(at.id);
    const owner = definitionOf(db, unit);
    // A file's answers are kept, so that a change to its imports stops there. So are those deep in a recursion, or
    // each level would climb through all the others.
    const isKept = hasOwnFile(owner) || expansionDepth(unit) > shallowDepth;
    const found = isKept
      ? fromUnit(db, staged(unit, stage, `${at.after ?? ""} ${name}`))
      : inUnit(db, unit, at.after, name, stage);
    if (isKept || isKnown(found)) return found ?? vague;
    vague ??= found;
    at = owner;
  }
  return vague;
}

const shallowDepth = 4;

const fromUnit = defineQuery<Host, StagedKey, Binding | undefined>({
  name: "textualMacro",
  result: "data",
  compute(db, key): Binding | undefined {
    const { id, stage, rest } = unstaged(key);
    const [after, name] = rest.split(" ");
    const found = inUnit(db, id, (after || undefined) as DefId | undefined, name, stage);
    return isKnown(found) ? found : (textualMacro(db, definitionOf(db, id), name, stage) ?? found);
  },
});

function inUnit(db: Db, unit: DefId, after: DefId | undefined, name: HygienicName, stage: Stage): Binding | undefined {
  if (after === undefined) return undefined;
  const index = textualIndex(db, staged(unit, stage));
  const position = index.positions.get(after) ?? -1;
  const reaches = ({ from, until }: Reach) => from <= position && position <= until;
  const found = index.byName.get(name)?.findLast(reaches);
  if (found) return ownBinding(db, definitionOf(db, found.macro), "macro");
  return index.byName.get(anyName)?.some(reaches) ? unknown : undefined;
}

/** Every `macro_rules!` in scope at a site, the latest of each name. */
export function textualMacros(db: Db, site: Site, stage: Stage): Map<HygienicName, DefId> {
  const macros = new Map<HygienicName, DefId>();
  for (let at = site; !isRoot(at.id); at = definitionOf(db, unitOf(at.id))) {
    if (at.after === undefined) continue;
    for (const { name, macro } of visibleAfter(textualIndex(db, staged(unitOf(at.id), stage)), at.after).reverse()) {
      if (name !== anyName && !macros.has(name)) macros.set(name, macro);
    }
  }
  return macros;
}

/** Stands for the macros that something incomplete may define. */
const anyName = "*";

/** A macro, and the positions of its unit at which it is in scope. */
interface Reach {
  readonly name: HygienicName;
  readonly macro: DefId;
  readonly from: number;
  readonly until: number;
}

interface TextualIndex {
  readonly positions: ReadonlyMap<DefId, number>;
  readonly reaches: readonly Reach[];
  readonly byName: ReadonlyMap<HygienicName, readonly Reach[]>;
}

function visibleAfter({ positions, reaches }: TextualIndex, after: DefId): Reach[] {
  const position = positions.get(after) ?? -1;
  return reaches.filter(({ from, until }) => from <= position && position <= until);
}

const textualIndex = defineQuery<Host, StagedKey, TextualIndex>({
  name: "textualIndex",
  result: "derived",
  compute(db, key) {
    const { id, stage } = unstaged(key);
    const { definitions } = summaryOf(db, id);
    const positions = new Map(definitions.map((definition, position) => [definition.id, position]));
    // `after` links form a tree in source order: a definition reaches up to the last one that descends from it.
    const untils = definitions.map((_, position) => position);
    for (let position = definitions.length - 1; position >= 0; position--) {
      const { after } = definitions[position];
      const before = after && positions.get(after);
      if (typeof before === "number") untils[before] = Math.max(untils[before], untils[position]);
    }
    const reaches = definitions.flatMap((definition, from) =>
      definedBy(db, definition, stage).map(([name, macro]) => ({ name, macro, from, until: untils[from] })),
    );
    return { positions, reaches, byName: groupBy(reaches, ({ name }) => name) };
  },
});

type Defined = readonly (readonly [HygienicName, DefId])[];

function definedBy(db: Db, definition: Definition, stage: Stage): Defined {
  const { id } = definition;
  if (definition.kind === "macro" && definition.form === "rules") return [[definition.name, id]];
  if (definition.kind === "call") {
    const state = outputState(db, definition, stage);
    return state === "expanded" ? escaping(db, staged(id, stage)) : state === "unknown" ? [[anyName, id]] : [];
  }
  if (definition.kind !== "module" || definition.inline) return [];
  // `#![macro_use]` inside the file is rare, and not worth reading every file for until something is missing.
  return definition.macroUse || (stage > 0 && headerOfModule(db, id).macroUse) ? escaping(db, staged(id, stage)) : [];
}

/** The macros still in scope at the end of a file or of a call's output. */
const escaping = defineQuery<Host, StagedKey, Defined>({
  name: "escapingMacros",
  result: "data",
  compute(db, key): Defined {
    const { id } = unstaged(key);
    const { last, incomplete } = summaryOf(db, id);
    const visible = last === undefined ? [] : visibleAfter(textualIndex(db, key), last);
    const defined = new Map(visible.map(({ name, macro }) => [name, macro]));
    if (incomplete) defined.set(anyName, id);
    return [...defined];
  },
});
