// Which names of a module get a page in that module's folder: its own items, and the re-exports that rustdoc inlines.
import { plainName } from "../expand/hygiene.ts";
import type { Host } from "../model/host.ts";
import { defineQuery } from "../query/query.ts";
import { type DefId, isRoot, sameCrate } from "../resolve/ids.ts";
import { crateOf, type Db } from "../resolve/inputs.ts";
import { contentsOf } from "../resolve/items/contents.ts";
import type { Definition } from "../resolve/items/definition.ts";
import { definitionOf } from "../resolve/items/units.ts";
import { isDefined, type Namespace } from "../resolve/names/binding.ts";
import { globSource } from "../resolve/names/imports.ts";
import { memberOf } from "../resolve/names/members.ts";
import { isDirectlyPublic, isHidden, isInHiddenModule } from "./visibility.ts";

/** The definition that has a page under a name in a module, when the crate `root` is documented. */
export function documentedAs(
  db: Db,
  root: DefId,
  module: DefId,
  name: string,
  namespace: Namespace,
): DefId | undefined {
  if (namespace !== "macro" && crateOf(db, module).kind === "proc-macro") return undefined;
  const found = memberOf(db, module, name, namespace);
  if (found === undefined || found.visibility !== undefined || !isDefined(found)) return undefined;
  const item = definitionOf(db, found.id);
  if (item.kind === "variant") return undefined;
  const imports = (found.via ?? []).map((id) => definitionOf(db, id));
  // A module that is inlined from another crate shows all that it exports, however that came to be there.
  const shown = sameCrate(module, root)
    ? isShown(db, imports, item)
    : !isHidden(db, item) && !isRoot(item.id) && imports[0]?.doc !== "hidden";
  return shown ? item.id : undefined;
}

/** `imports` lead from the module to the item, the module's own first. */
function isShown(db: Db, imports: readonly Definition[], item: Definition): boolean {
  const [first, ...rest] = imports;
  if (first === undefined) return !isHidden(db, item);
  if (first.doc === "hidden" || first.doc === "no_inline") return false;
  const forced = first.doc === "inline";
  if (first.kind === "import" && first.form === "glob") {
    const source = globSource(db, first.id);
    if (source === undefined || !isDefined(source)) return false;
    if (!sameCrate(source.id, first.id)) return !isHidden(db, item);
    const [next] = (source.via ?? []).slice(1).map((id) => definitionOf(db, id));
    return (forced || needsInlining(db, definitionOf(db, source.id), next)) && isShown(db, rest, item);
  }
  if (forced) return true;
  if (isRoot(item.id) || isHidden(db, item)) return false;
  return !sameCrate(item.id, first.id) || needsInlining(db, item, rest[0]);
}

/** A re-export stays a mere link if the item, or the import `next` that it names, is documented where it stands. */
function needsInlining(db: Db, item: Definition, next: Definition | undefined): boolean {
  const isInPlace = (definition: Definition) =>
    isDirectlyPublic(db, definition) && !isInHiddenModule(db, definition.id);
  return !isInPlace(item) && !(next && next.doc !== "hidden" && isInPlace(next));
}

/** The names that a module may show, those of its public globs included. Exported macros are not among them. */
export const publicNames = defineQuery<Host, DefId, readonly string[]>({
  name: "documentedNames",
  result: "data",
  compute(db, module) {
    const names = new Set<string>();
    const scopes = new Set([module]);
    for (const scope of scopes) {
      const { named, globs } = contentsOf(db, scope);
      for (const [name, definitions] of named) if (definitions.some(isPublic)) names.add(name);
      for (const glob of globs) {
        const source = isPublic(definitionOf(db, glob)) ? globSource(db, glob) : undefined;
        if (source?.kind === "module") scopes.add(source.id);
      }
    }
    return [...names].filter((name) => name !== "_" && name === plainName(name));
  },
});

const isPublic = ({ visibility }: Definition): boolean => visibility === "pub";

/** The modules with a folder in a module's own. The key is the root of the documented crate, and that module. */
export const documentedModules = defineQuery<Host, `${string} ${string}`, readonly (readonly [string, DefId])[]>({
  name: "documentedModules",
  result: "data",
  compute(db, key) {
    const [root, module] = key.split(" ") as DefId[];
    const { named } = contentsOf(db, module);
    // To follow every imported type would read most of the crate, so a capital is taken to mean one.
    const mayBeModule = (name: string) =>
      !/^\p{Lu}/u.test(name) || named.get(name)?.some(({ kind }) => kind === "module");
    return publicNames(db, module).flatMap((name) => {
      const id = mayBeModule(name) ? documentedAs(db, root, module, name, "type") : undefined;
      return id && definitionOf(db, id).kind === "module" ? [[name, id] as const] : [];
    });
  },
});
