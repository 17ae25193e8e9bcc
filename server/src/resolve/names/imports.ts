// What each import brings in. Cycles of imports bring in nothing.
import type { HygienicName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, sameCrate } from "../ids.ts";
import { crateOf, type Db } from "../inputs.ts";
import { scopeAround } from "../items/ancestry.ts";
import { contentsOf } from "../items/contents.ts";
import type { Definition, ImportDefinition } from "../items/definition.ts";
import { definitionOf } from "../items/units.ts";
import { finalStage, type Stage, type StagedKey, staged, unstaged } from "../stage.ts";
import { type Binding, builtin, isModuleLike, type Namespace, namespaces } from "./binding.ts";
import { lookUpEarly } from "./lexical.ts";
import { namespaceOfKey } from "./members.ts";
import { type PathWalk, walkPath } from "./paths.ts";
import { isVisibleFrom, narrower, visibilityOf } from "./visibility.ts";

export function importDefinition(db: Db, id: DefId): ImportDefinition {
  const definition = definitionOf(db, id);
  if (definition.kind !== "import") throw new Error(`\`${id}\` is not an import`);
  return definition;
}

/** Follows an import's whole path, to a name in `namespace`. */
export function walkImport(
  db: Db,
  import_: ImportDefinition,
  namespace: Namespace,
  stage: Stage = finalStage,
): PathWalk {
  return walkPath(db, import_.path, {
    scope: scopeAround(db, import_.parent),
    namespace,
    stage,
    import: import_.id,
    first: (name, wanted) => lookUpEarly(db, import_, name, wanted, stage),
  });
}

/** The binding that an import by name adds to one namespace of its scope. */
export function importedBinding(
  db: Db,
  id: DefId,
  namespace: Namespace,
  stage: Stage = finalStage,
): Binding | undefined {
  return imported(db, staged(id, stage, namespace[0]));
}

const imported = defineQuery<Host, StagedKey, Binding | undefined>({
  name: "import",
  result: "data",
  onCycle: () => undefined,
  compute(db, key) {
    const { id, stage, rest } = unstaged(key);
    const namespace = namespaceOfKey(rest);
    const import_ = importDefinition(db, id);
    if (import_.form === "self" && namespace !== "type") return undefined;
    const { target, hidden } = walkImport(db, import_, namespace, stage);
    return target === undefined || hidden.length > 0
      ? undefined
      : { ...throughImport(db, id, target), rivals: target.rivals };
  },
});

/** Each import marks the next as used, so a very long chain need not be kept whole. */
const viaLimit = 32;

/** An import shows no more than its target does. */
export function throughImport(db: Db, id: DefId, found: Binding): Binding {
  // `pub use` of a private `extern crate` is accepted, with a lint.
  const ofCrate = found.via?.length === 1 && definitionOf(db, found.via[0]).kind === "extern-crate";
  const definition = importDefinition(db, id);
  const own = visibilityOf(db, definition);
  const visibility = ofCrate && definition.form !== "glob" ? own : narrower(own, found.visibility);
  return { kind: found.kind, id: found.id, visibility, via: [id, ...(found.via?.slice(0, viaLimit) ?? [])] };
}

/** The module, enum or trait that a glob reads, or `unknown`. */
export function globSource(db: Db, glob: DefId, stage: Stage = finalStage): Binding | undefined {
  const source = importedBinding(db, glob, "type", stage);
  return source && (isModuleLike(source) || source.kind === "unknown") ? source : undefined;
}

/** Whether an import by name brings in nothing at all. */
export function importFails(db: Db, id: DefId, stage: Stage = finalStage): boolean {
  return namespaces.every((namespace) => importedBinding(db, id, namespace, stage) === undefined);
}

/**
 * An import that failed still claims its name, in every namespace and through globs, so that one mistake gives one
 * error. The result's `id` is that import.
 */
export function failedImportOf(db: Db, scope: DefId, name: HygienicName, except?: DefId): Binding | undefined {
  // Each scope, with the one whose glob reads it.
  const scopes = new Map([[scope, scope]]);
  for (const [at, reader] of scopes) {
    const { named, globs } = contentsOf(db, at);
    const isSeen = (import_: Definition) => at === scope || isVisibleFrom(visibilityOf(db, import_), reader);
    const failed = named
      .get(name)
      ?.find((other) => other.kind === "import" && other.id !== except && isSeen(other) && importFails(db, other.id));
    if (failed) return builtin("error", failed.id);
    for (const glob of globs) {
      const source = isSeen(definitionOf(db, glob)) ? globSource(db, glob) : undefined;
      const isOwn = source?.kind === "module" && (sameCrate(source.id, scope) || !crateOf(db, source.id).frozen);
      if (isOwn && !scopes.has(source.id)) scopes.set(source.id, at);
    }
  }
  return undefined;
}
