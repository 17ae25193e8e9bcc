// Whether anything uses an import or a macro. The search stops at the first use, and tries the likeliest files first.
import { plainName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { fileUnitsIn } from "../file-units.ts";
import { type DefId, isRoot, isWithin, rootOf, sameCrate } from "../ids.ts";
import type { Db } from "../inputs.ts";
import { fileModuleOf, headerOfModule, moduleAround, parentModule, scopeAround } from "../items/ancestry.ts";
import { contentsOf } from "../items/contents.ts";
import type { Definition } from "../items/definition.ts";
import { definitionOf } from "../items/units.ts";
import { importedBinding } from "../names/imports.ts";
import { traitsInScope } from "../names/listing.ts";
import { memberSeenFrom } from "../names/members.ts";
import { visibilityOf } from "../names/visibility.ts";
import { finalStage } from "../stage.ts";
import { importedKey, macroUseKey } from "./findings.ts";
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

const associatedUsesIn = defineQuery<Host, DefId, readonly AssociatedUse[]>({
  name: "associatedUses",
  result: (uses) => JSON.stringify(uses),
  retain: 512,
  compute: (db, file) => fileReport(db, file).associated,
});

/** The search for uses, made once with the layer that knows types. `file` is the unit that holds the definition. */
export function defineUsage(needsTrait: NeedsTrait): (db: Db, definition: Definition, file: DefId) => boolean {
  const usedIn = (db: Db, definition: Definition, file: DefId): boolean => {
    const { used, mentioned, unsure } = usesIn(db, file);
    const glob = definition.kind === "import" && (definition.form === "glob" || definition.name === "_");
    if (unsure || used.has(definition.kind === "extern-crate" ? macroUseKey(definition.id) : definition.id))
      return true;
    return glob ? mentioned.size > 0 : mentioned.has(plainName(definition.name));
  };
  const traitUsedIn = (db: Db, import_: Definition, file: DefId): boolean =>
    associatedUsesIn(db, file).some(({ item, scope, names }) =>
      traitsThrough(db, `${scope} ${import_.id}`).some(
        (trait) =>
          trait === "unknown" ||
          (names.some((name) => hasMember(db, scope, trait, name)) && needsTrait(db, item, trait)),
      ),
    );
  const isUsedIn = (db: Db, definition: Definition, file: DefId): boolean =>
    usedIn(db, definition, file) ||
    (mayBringTrait(db, definition) && (usesIn(db, file).mentioned.size > 0 || traitUsedIn(db, definition, file)));

  const usedElsewhere = defineQuery<Host, `${string} ${string}`, boolean>({
    name: "usedElsewhere",
    result: "data",
    compute(db, key) {
      const [id, own] = key.split(" ") as DefId[];
      const definition = definitionOf(db, id);
      const reach = reachOf(db, definition);
      if (likeliestFirst(db, reach, hintOf(db, definition), own, (file) => isUsedIn(db, definition, file))) return true;
      // An import takes a macro out of its textual scope.
      const imported =
        definition.kind === "macro" &&
        !isRoot(reach) &&
        [own, ...fileUnitsIn(db, reach).map((file) => file.id)].some((file) =>
          usesIn(db, file).used.has(importedKey(id)),
        );
      return imported && likeliestFirst(db, rootOf(id), definition.name, own, (file) => isUsedIn(db, definition, file));
    },
  });
  return (db, definition, file) => isUsedIn(db, definition, file) || usedElsewhere(db, `${definition.id} ${file}`);
}

/** The order changes no result, so the texts that decide it are read outside the dependency graph. */
function likeliestFirst(db: Db, reach: DefId, hint: string, own: DefId, test: (file: DefId) => boolean): boolean {
  const unlikely: DefId[] = [];
  const files = fileUnitsIn(db, reach).filter(({ id }) => id !== own);
  const near = (id: DefId) => (isWithin(id, own) ? 0 : 1);
  for (const { id, path } of files.sort((one, other) => near(one.id) - near(other.id))) {
    const content = db.context.readFile(path);
    if (content.kind !== "text" || !content.text.includes(hint)) unlikely.push(id);
    else if (test(id)) return true;
  }
  // An inline module's files leave out the one that it is written in.
  const around = fileModuleOf(db, reach);
  return unlikely.some(test) || (around !== own && around !== reach && test(around));
}

/** A word that a file which uses the definition most likely has. */
function hintOf(db: Db, definition: Definition): string {
  const anonymous = definition.kind === "import" && (definition.form === "glob" || definition.name === "_");
  if (definition.kind === "extern-crate") return "!";
  return plainName(anonymous ? definitionOf(db, moduleAround(db, definition.parent)).name : definition.name);
}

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

const hasMember = (db: Db, scope: DefId, trait: DefId, name: string): boolean =>
  memberSeenFrom(db, scope, trait, name, "value", finalStage) !== undefined;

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
