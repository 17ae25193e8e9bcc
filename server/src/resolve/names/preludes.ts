// The names that every module of a crate sees.

import { isBuiltinAttribute, tools } from "../../expand/builtin-attributes.ts";
import { builtinAttributeMacros, builtinDerives, isBuiltinMacro } from "../../expand/builtin-macros.ts";
import { plainName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, isRoot, rootOf } from "../ids.ts";
import { crateOf, type Db } from "../inputs.ts";
import { crateHeader, headerOfModule, parentModule } from "../items/ancestry.ts";
import { contentsOf } from "../items/contents.ts";
import type { ExternCrateDefinition } from "../items/definition.ts";
import { definitionOf } from "../items/units.ts";
import { builtinName } from "../macros/call-state.ts";
import { finalStage, type Stage, type StagedKey, staged, unstaged } from "../stage.ts";
import { type Binding, builtin, type Namespace, primitives, unknown } from "./binding.ts";
import { externCrateBinding, externCrateRoot, memberOf, memberSeenFrom } from "./members.ts";
import { walkPath } from "./paths.ts";

/** Looks in each prelude in rustc's order. `accepts` keeps to one of the macro sub-namespaces. */
export function inPreludes(
  db: Db,
  module: DefId,
  name: string,
  namespace: Namespace,
  stage: Stage,
  accepts?: (binding: Binding) => boolean,
): Binding | undefined {
  let vague: Binding | undefined;
  const known = (found: Binding | undefined): Binding | undefined => {
    if (found?.kind === "unknown") vague ??= found;
    return found && found.kind !== "unknown" && (accepts?.(found) ?? true) ? found : undefined;
  };
  const implicit = !hasNoImplicitPrelude(db, module);
  if (namespace === "macro") {
    const { edition, origin, frozen } = crateOf(db, module);
    const standard = () => known(standardPrelude(db, module, name, namespace, stage));
    // What the standard library loads with `#[macro_use]` agrees with its prelude, and a miss there reads a whole crate.
    const shortcut = origin === "sysroot" && frozen ? standard() : undefined;
    const imports = !shortcut && (implicit || edition === 2015);
    const imported = imports ? known(macroUsePrelude(db, module, name, stage)) : undefined;
    if (imported) return imported;
    const found = shortcut ?? standard();
    if (found && (implicit || builtinName(db, found) !== undefined)) return found;
    // The compiler's own macros are known even where the source that declares them is not.
    if (vague && preludeModule(db, rootOf(module)) === "unknown" && isCompilerMacro(name))
      return known(builtin("builtin-macro", name)) ?? vague;
    return (isBuiltinAttribute(name) ? known(builtin("builtin-attribute", name)) : undefined) ?? vague;
  }
  if (namespace === "value") return implicit ? standardPrelude(db, module, name, namespace, stage) : undefined;
  const crate = implicit ? externPrelude(db, module, name, stage) : undefined;
  if (crate) return crate;
  if (implicit && (tools.has(name) || crateHeader(db, module).tools?.includes(name))) return builtin("tool", name);
  const found = implicit ? known(standardPrelude(db, module, name, namespace, stage)) : undefined;
  return found ?? (primitives.has(name) ? builtin("primitive", name) : vague);
}

const isCompilerMacro = (name: string): boolean =>
  isBuiltinMacro(name) || builtinDerives.has(name) || builtinAttributeMacros.has(name);

const hasNoImplicitPrelude = defineQuery<Host, DefId, boolean>({
  name: "noImplicitPrelude",
  result: "data",
  compute(db, module): boolean {
    const definition = definitionOf(db, module);
    if ((definition.kind === "module" && definition.noImplicitPrelude) || headerOfModule(db, module).noImplicitPrelude)
      return true;
    const parent = parentModule(db, module);
    return parent !== undefined && hasNoImplicitPrelude(db, parent);
  },
});

/** The `extern crate` items of a crate's root. */
const externCrates = defineQuery<Host, StagedKey, readonly ExternCrateDefinition[]>({
  name: "externCrates",
  result: "data",
  compute(db, key) {
    const { id, stage } = unstaged(key);
    return contentsOf(db, id, stage).definitions.filter((definition) => definition.kind === "extern-crate");
  },
});

/** `std` unless the crate opts out, and `core`. The first has the standard prelude. */
function implicitCrates(db: Db, scope: DefId): string[] {
  const { noStd, noCore } = crateHeader(db, scope);
  return noCore ? [] : noStd ? ["core"] : ["std", "core"];
}

function crateBinding(db: Db, scope: DefId, name: string): Binding | undefined {
  const root = externCrateRoot(db, { id: scope, crate: name });
  return root === "unknown" ? unknown : root && { kind: "module", id: root };
}

export function externPrelude(db: Db, scope: DefId, name: string, stage: Stage): Binding | undefined {
  const declared = (at: Stage) => {
    const item = externCrates(db, staged(rootOf(scope), at)).find((definition) => plainName(definition.name) === name);
    return item && { ...externCrateBinding(db, item), visibility: undefined };
  };
  const passed =
    crateOf(db, scope).dependencies.some((dependency) => dependency.name === name) ||
    implicitCrates(db, scope).includes(name);
  // A macro's output may not replace a crate that is passed to the compiler.
  return declared(0) ?? (passed ? (crateBinding(db, scope, name) ?? unknown) : declared(stage));
}

/** The names in the extern prelude. */
export function externPreludeNames(db: Db, scope: DefId): string[] {
  const declared = externCrates(db, staged(rootOf(scope), finalStage)).map(({ name }) => plainName(name));
  return [
    ...new Set([...crateOf(db, scope).dependencies.map(({ name }) => name), ...implicitCrates(db, scope), ...declared]),
  ];
}

/** In edition 2015 the root has an `extern crate std`, or `core`, that nobody wrote. */
export function injectedCrate(db: Db, module: DefId, name: string, namespace: Namespace): Binding | undefined {
  if (namespace !== "type" || !isRoot(module) || crateOf(db, module).edition > 2015) return undefined;
  return implicitCrates(db, module)[0] === name ? (crateBinding(db, module, name) ?? unknown) : undefined;
}

/** The `#[macro_use] extern crate` items of a scope's crate, each with the root that it names. Later ones come first. */
export function macroUseCrates(
  db: Db,
  scope: DefId,
  stage: Stage = finalStage,
): { item: ExternCrateDefinition; root: DefId | "unknown" }[] {
  const items = externCrates(db, staged(rootOf(scope), stage)).filter(
    ({ macroUse, crate }) => macroUse && crate !== "self",
  );
  return items.map((item) => ({ item, root: externCrateRoot(db, item) ?? "unknown" })).reverse();
}

function macroUsePrelude(db: Db, scope: DefId, name: string, stage: Stage): Binding | undefined {
  let vague: Binding | undefined;
  for (const { item, root } of macroUseCrates(db, scope, stage)) {
    if (item.macroUse !== "all" && !item.macroUse?.includes(name)) continue;
    const found = root === "unknown" ? unknown : memberSeenFrom(db, scope, root, name, "macro", stage);
    if (found?.kind === "unknown") vague = found;
    else if (found && found.visibility === undefined) return { ...found, via: [item.id] };
  }
  return vague;
}

/** The module that is a crate's standard prelude. */
export const preludeModule = defineQuery<Host, DefId, DefId | "unknown" | undefined>({
  name: "preludeModule",
  result: "data",
  compute(db, root) {
    const own = contentsOf(db, root, 0).definitions.find(
      (definition) => definition.kind === "import" && definition.isPrelude,
    );
    if (own?.kind === "import") {
      const first = (name: string) => memberOf(db, root, name, "type", 0) ?? externPrelude(db, root, name, 0);
      const { target } = walkPath(db, own.path, { scope: root, namespace: "type", stage: 0, first });
      return target?.kind === "module" ? target.id : "unknown";
    }
    const [library] = implicitCrates(db, root);
    if (library === undefined) return undefined;
    let module = crateBinding(db, root, library);
    for (const name of ["prelude", `rust_${crateOf(db, root).edition}`]) {
      module = module?.kind === "module" ? memberSeenFrom(db, root, module.id, name, "type", 0) : undefined;
    }
    return module?.kind === "module" ? module.id : "unknown";
  },
});

function standardPrelude(db: Db, scope: DefId, name: string, namespace: Namespace, stage: Stage): Binding | undefined {
  const prelude = preludeModule(db, rootOf(scope));
  if (prelude === undefined || prelude === "unknown") return prelude && unknown;
  const inModule = (module: DefId, wanted: string) => memberSeenFrom(db, scope, module, wanted, namespace, stage);
  let found = inModule(prelude, name);
  // Until the prelude listed them, the library's macros came as if by `#[macro_use]`.
  if (!found && namespace === "macro" && !inModule(prelude, "assert_eq")) found = inModule(rootOf(prelude), name);
  return found && found.visibility === undefined ? { kind: found.kind, id: found.id } : undefined;
}
