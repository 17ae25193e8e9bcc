// Whether anything uses an import or a macro. The search stops at the first use, and tries the likeliest files first.
import { plainName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, isRoot, rootOf, sameCrate } from "../ids.ts";
import type { Db } from "../inputs.ts";
import { headerOfModule, parentModule, scopeAround } from "../items/ancestry.ts";
import { contentsOf } from "../items/contents.ts";
import type { Definition, ImportDefinition } from "../items/definition.ts";
import { definitionOf } from "../items/units.ts";
import { globSource, importDefinition, importedBinding } from "../names/imports.ts";
import { traitsInScope } from "../names/listing.ts";
import { memberSeenFrom } from "../names/members.ts";
import { visibilityOf } from "../names/visibility.ts";
import { finalStage } from "../stage.ts";
import { importedKey, macroUseKey } from "./findings.ts";
import { possibleUsers } from "./possible-users.ts";
import { type AssociatedUse, fileReport } from "./report.ts";

/** Whether an item's method calls may need a trait. Only types can say no. */
export type NeedsTrait = (db: Db, item: DefId, trait: DefId) => boolean;

interface Uses {
  readonly used: ReadonlySet<string>;
  readonly mentioned: ReadonlySet<string>;
  readonly unsure: boolean;
}

const usesIn = defineQuery<Host, DefId, Uses>({
  name: "uses",
  result: ({ used, mentioned, unsure }) =>
    `${unsure} ${[...used].sort().join(" ")}\n${[...mentioned].sort().join(" ")}`,
  retain: 512,
  compute(db, file) {
    const { used, mentioned, unsure } = fileReport(db, file);
    return { used: new Set(used), mentioned: new Set(mentioned), unsure };
  },
});

export const associatedUsesIn = defineQuery<Host, DefId, readonly AssociatedUse[]>({
  name: "associatedUses",
  result: (uses) => JSON.stringify(uses),
  retain: 512,
  compute: (db, file) => fileReport(db, file).associated,
});

/** `unneeded` is an import of a trait that has a member of some name in use, though no use means that trait's. */
export type Usage = "used" | "unused" | "unneeded";

/**
 * The search for uses, made once with the layer that knows types. Each test is tried on all items before the next, and
 * one yes is enough. `file` is the unit that holds the definition.
 */
export function defineUsage(tests: readonly NeedsTrait[]): (db: Db, definition: Definition, file: DefId) => Usage {
  const levels: readonly NeedsTrait[] = [() => true, ...tests];
  const usedIn = (db: Db, definition: Definition, file: DefId): boolean => {
    const { used, mentioned, unsure } = usesIn(db, file);
    const glob = definition.kind === "import" && (definition.form === "glob" || definition.name === "_");
    if (unsure || used.has(definition.kind === "extern-crate" ? macroUseKey(definition.id) : definition.id))
      return true;
    return glob ? mentioned.size > 0 : mentioned.has(plainName(definition.name));
  };
  const traitUsedIn = (db: Db, import_: Definition, file: DefId, level: number): boolean =>
    associatedUsesIn(db, file).some(({ item, scope, names }) =>
      traitsThrough(db, `${scope} ${import_.id}`).some(
        (trait) => trait === "unknown" || (hasAnyMember(db, scope, trait, names) && levels[level](db, item, trait)),
      ),
    );
  const isUsedIn = (db: Db, definition: Definition, file: DefId, level: number): boolean =>
    usedIn(db, definition, file) ||
    (mayBringTrait(db, definition) &&
      (usesIn(db, file).mentioned.size > 0 || traitUsedIn(db, definition, file, level)));

  const usedElsewhere = defineQuery<Host, `${string} ${string}`, boolean>({
    name: "usedElsewhere",
    result: "data",
    compute(db, key) {
      const [id, own, level] = key.split(" ") as DefId[];
      const definition = definitionOf(db, id);
      const reach = reachOf(db, definition);
      const isUsedWithin = (scope: DefId) => {
        const searched = [own];
        for (const file of possibleUsers(db, definition, scope, own)) {
          if (isUsedIn(db, definition, file, Number(level))) return true;
          searched.push(file);
        }
        return searched;
      };
      const searched = isUsedWithin(reach);
      if (searched === true) return true;
      if (definition.kind === "import") return searched.some((file) => reimportsMacro(db, definition, file));
      // An import takes a macro out of its textual scope.
      const imported = !isRoot(reach) && searched.some((file) => usesIn(db, file).used.has(importedKey(id)));
      return imported && isUsedWithin(rootOf(id)) === true;
    },
  });
  return (db, definition, file) => {
    const isUsedAt = (level: number) =>
      isUsedIn(db, definition, file, level) || usedElsewhere(db, `${definition.id} ${file} ${level}`);
    if (!isUsedAt(0)) return "unused";
    // rustc asks its type checker about no `pub` import.
    if (definition.visibility === "pub" || !mayBringTrait(db, definition)) return "used";
    return tests.some((_, index) => isUsedAt(index + 1)) ? "used" : "unneeded";
  };
}

/** Checking an import stops at its type or its value. Whether it also takes a macro by way of another is asked last. */
function reimportsMacro(db: Db, import_: ImportDefinition, file: DefId): boolean {
  const source = import_.form === "glob" ? globSource(db, import_.id) : undefined;
  return importsIn(db, file).some((id) => {
    const name = importDefinition(db, id).path.segments.at(-1) ?? "";
    const offers = source
      ? source.kind === "module" && memberSeenFrom(db, import_.id, source.id, name, "macro", finalStage)
      : name === import_.name;
    return id !== import_.id && offers && importedBinding(db, id, "macro")?.via?.includes(import_.id);
  });
}

const importsIn = defineQuery<Host, DefId, readonly DefId[]>({
  name: "importsIn",
  result: "data",
  compute: (db, file) =>
    fileReport(db, file).lintable.flatMap((id) => {
      const definition = definitionOf(db, id);
      return definition.kind === "use" ? definition.imports : [];
    }),
});

/** The module or block outside which nothing can name a definition. */
function reachOf(db: Db, definition: Definition): DefId {
  const scope = scopeAround(db, definition.parent);
  if (definitionOf(db, scope).kind === "block") return scope;
  // A `macro` item uses the names around it wherever it is called.
  const lendsScope = contentsOf(db, scope).definitions.some((other) => other.kind === "macro" && other.form === "item");
  if (definition.kind === "extern-crate" || lendsScope) return rootOf(scope);
  if (definition.kind !== "macro" || definition.form !== "rules") return visibilityOf(db, definition) ?? rootOf(scope);
  let module = scope;
  for (;;) {
    const around = definitionOf(db, module);
    const parent = parentModule(db, module);
    if (parent === undefined || around.kind !== "module" || !(around.macroUse || headerOfModule(db, module).macroUse))
      return module;
    module = parent;
  }
}

function mayBringTrait(db: Db, definition: Definition): boolean {
  if (definition.kind !== "import") return false;
  const kind = importedBinding(db, definition.id, "type")?.kind;
  return kind === "trait" || kind === "trait-alias" || (definition.form === "glob" && kind === "module");
}

/** The traits that are in a scope by way of an import. */
const traitsThrough = defineQuery<Host, `${string} ${string}`, readonly (DefId | "unknown")[]>({
  name: "traitsThrough",
  result: "data",
  compute(db, key) {
    const [scope, import_] = key.split(" ") as DefId[];
    return traitsInScope(db, scope).flatMap(({ kind, id, via }) =>
      via?.includes(import_) ? [kind === "trait" ? id : ("unknown" as const)] : [],
    );
  },
});

/** Most names are not the trait's, and its contents say so without a query for each. */
function hasAnyMember(db: Db, scope: DefId, trait: DefId, names: readonly string[]): boolean {
  const { named, incomplete, disabled } = contentsOf(db, trait);
  const likely = incomplete || disabled.length > 0 ? names : names.filter((name) => named.has(name));
  return likely.some((name) => memberSeenFrom(db, scope, trait, name, "value", finalStage) !== undefined);
}

/** Whether other crates can name what a module makes `pub`. */
export function isExported(db: Db, scope: DefId): boolean {
  let module = definitionOf(db, scope);
  while (!isRoot(module.id) && module.kind === "module" && module.visibility === "pub")
    module = definitionOf(db, module.parent);
  return isRoot(module.id) || exportedModules(db, rootOf(scope)).includes(scope);
}

const exportedModules = defineQuery<Host, DefId, readonly DefId[]>({
  name: "exportedModules",
  result: "data",
  compute(db, root) {
    const modules = new Set([root]);
    for (const module of modules) for (const inner of publicModulesIn(db, module)) modules.add(inner);
    return [...modules];
  },
});

const publicModulesIn = defineQuery<Host, DefId, readonly DefId[]>({
  name: "publicModules",
  result: "data",
  compute: (db, module) =>
    contentsOf(db, module).definitions.flatMap(({ id, kind, visibility }) => {
      if (visibility !== "pub") return [];
      const target = kind === "import" ? importedBinding(db, id, "type") : { kind, id };
      return target?.kind === "module" && sameCrate(target.id, module) ? [target.id] : [];
    }),
});
