// All that a module, block or enum holds, as one table: for the features that list names rather than look one up.
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, isRoot, sameCrate } from "../ids.ts";
import { crateOf, type Db } from "../inputs.ts";
import { headerOfModule } from "../items/ancestry.ts";
import { contentsOf } from "../items/contents.ts";
import { type Definition, isMacroDefinition } from "../items/definition.ts";
import { definitionOf } from "../items/units.ts";
import { allExports } from "../macros/exports.ts";
import { finalStage } from "../stage.ts";
import { type Binding, isDefined, type Namespace, namespaces, type Target } from "./binding.ts";
import { globSource } from "./imports.ts";
import { firstBinding } from "./members.ts";
import { isVisibleFrom, narrower, visibilityOf } from "./visibility.ts";

/** What the attributes of a definition, and of the import that shows it, say about using it. */
export interface Standing {
  readonly hidden?: true;
  readonly unstable?: true;
  readonly deprecated?: true;
}

export interface Member extends Target, Standing {
  readonly name: string;
  readonly namespace: Namespace;
  /** The module in which it can be named. Absent for public. */
  readonly visibility?: DefId;
  /** It is there by a `use` without `pub`: for the module's own sake, rather than as a way to reach it. */
  readonly borrowed?: true;
}

/** The members that can be named from a scope. Those of an ambiguous name are the first glob's. */
export function membersSeenFrom(db: Db, from: DefId, scope: DefId): readonly Member[] {
  if (!sameCrate(scope, from)) return publicMembers(db, scope);
  return allMembers(db, scope).filter(({ visibility }) => isVisibleFrom(visibility, from));
}

export const allMembers = defineQuery<Host, DefId, readonly Member[]>({
  name: "allMembers",
  result: "data",
  onCycle: () => [],
  compute: (db, scope): Member[] => collect(db, scope, false),
});

/** What other crates see. Private imports are not followed. */
export const publicMembers = defineQuery<Host, DefId, readonly Member[]>({
  name: "publicMembers",
  result: "data",
  onCycle: () => [],
  compute: (db, scope): Member[] => collect(db, scope, true),
});

export function standingOf(db: Db, id: DefId): Standing {
  const { kind, doc, unstable, deprecated } = definitionOf(db, id);
  const header = kind === "module" ? headerOfModule(db, id) : undefined;
  return {
    hidden: doc === "hidden" ? true : header?.hidden,
    unstable: unstable ?? header?.unstable,
    deprecated: deprecated ?? header?.deprecated,
  };
}

function collect(db: Db, scope: DefId, onlyPublic: boolean): Member[] {
  const { named, globs } = contentsOf(db, scope);
  const members = new Map<string, Member>();
  const add = (member: Member): void => {
    const key = `${member.namespace} ${member.name}`;
    const rival = members.get(key);
    if (rival === undefined || (rival.id === member.id && rival.borrowed && !member.borrowed)) members.set(key, member);
  };
  const onlyMacros = onlyPublic && crateOf(db, scope).kind === "proc-macro";
  const counts = (definition: Definition) =>
    onlyMacros ? isMacroDefinition(definition) : !onlyPublic || visibilityOf(db, definition) === undefined;
  for (const [name, definitions] of named) {
    if (name === "_" || name.includes("\n") || !definitions.some(counts)) continue;
    for (const namespace of onlyMacros ? (["macro"] as const) : namespaces) {
      const binding = firstBinding(db, definitions, namespace, finalStage);
      if (binding && binding.kind !== "unknown") add(asMember(db, name, namespace, binding));
    }
  }
  for (const [name, id] of isRoot(scope) ? allExports(db, scope).macros : [])
    add(asMember(db, name, "macro", { kind: "macro", id }));
  for (const glob of globs.map((id) => definitionOf(db, id)).filter(counts)) {
    for (const member of throughGlob(db, scope, glob, onlyPublic)) {
      const own = onlyPublic ? firstBinding(db, named.get(member.name), member.namespace, finalStage) : undefined;
      if (own === undefined) add(member);
    }
  }
  return [...members.values()].filter(({ visibility }) => !onlyPublic || visibility === undefined);
}

function asMember(db: Db, name: string, namespace: Namespace, binding: Binding): Member {
  const { kind, id, visibility, via } = binding;
  const own = { name, namespace, kind, id, visibility, ...(isDefined(binding) ? standingOf(db, id) : {}) };
  return via ? shownBy(definitionOf(db, via[0]), own) : own;
}

function shownBy({ doc, unstable, visibility }: Definition, member: Member): Member {
  return {
    ...member,
    hidden: doc === "hidden" || (doc === "inline" ? undefined : member.hidden),
    unstable: unstable ?? member.unstable,
    borrowed: visibility === undefined || undefined,
  };
}

function throughGlob(db: Db, scope: DefId, glob: Definition, onlyPublic: boolean): Member[] {
  const source = globSource(db, glob.id);
  if (source === undefined || source.kind === "unknown" || source.id === scope) return [];
  const reach = visibilityOf(db, glob);
  const import_ = glob.doc === "inline" ? { ...glob, doc: undefined } : glob;
  return (onlyPublic ? publicMembers(db, source.id) : membersSeenFrom(db, scope, source.id)).map((member) =>
    shownBy(import_, { ...member, visibility: narrower(reach, member.visibility) }),
  );
}
