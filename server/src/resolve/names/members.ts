// Looks a name up in one module, block, enum or trait: its own definitions, then its imports, then its globs.

import { type HygienicName, plainName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, isBlockId, isRoot, rootOf, sameCrate } from "../ids.ts";
import { crateOf, type Db } from "../inputs.ts";
import { hasOwnFile, headerOfModule } from "../items/ancestry.ts";
import { contentsOf } from "../items/contents.ts";
import type { Definition, ExternCrateDefinition } from "../items/definition.ts";
import { isMetBefore } from "../items/order.ts";
import { definitionOf } from "../items/units.ts";
import { exportedMacro } from "../macros/exports.ts";
import { finalStage, type Stage, type StagedKey, staged, unstaged } from "../stage.ts";
import { type Binding, type DefinedKind, isKnown, type Namespace, sameTarget, unknown } from "./binding.ts";
import { globSource, importedBinding, throughImport } from "./imports.ts";
import { isAtLeast, isVisibleFrom, narrower, resolveVisibility, visibilityOf } from "./visibility.ts";

const namespaceByLetter: Readonly<Record<string, Namespace>> = { t: "type", v: "value", m: "macro" };
export const namespaceOfKey = (rest: string): Namespace => namespaceByLetter[rest[0]];

/** Nothing if the name is surely absent, and an `unknown` binding if it may not be. Privacy is the caller's to check. */
export function memberOf(
  db: Db,
  scope: DefId,
  name: HygienicName,
  namespace: Namespace,
  stage: Stage = finalStage,
): Binding | undefined {
  // A block is redone with its body anyway, and most hold nothing but macro calls: a memo would only cost.
  if (isBlockId(scope)) return findMember(db, scope, name, namespace, stage);
  return member(db, staged(scope, stage, namespace[0] + name));
}

/** As `memberOf`, for a scope that may be in another crate, where expansion is over. */
export function memberSeenFrom(
  db: Db,
  from: DefId,
  scope: DefId,
  name: HygienicName,
  namespace: Namespace,
  stage: Stage,
): Binding | undefined {
  if (sameCrate(scope, from)) return memberOf(db, scope, name, namespace, stage);
  // A proc-macro crate exports its macros and nothing else.
  if (namespace !== "macro" && crateOf(db, scope).kind === "proc-macro") return undefined;
  const found = memberOf(db, scope, name, namespace);
  return found?.via ? { kind: found.kind, id: found.id, visibility: found.visibility } : found;
}

const member = defineQuery<Host, StagedKey, Binding | undefined>({
  name: "member",
  result: "data",
  onCycle: () => undefined,
  compute(db, key) {
    const { id, stage, rest } = unstaged(key);
    return findMember(db, id, rest.slice(1), namespaceOfKey(rest), stage);
  },
});

/** `except` is an import that is being resolved: it cannot be found through itself. */
export function findMember(
  db: Db,
  scope: DefId,
  name: HygienicName,
  namespace: Namespace,
  stage: Stage,
  except?: DefId,
): Binding | undefined {
  // What is written in the scope itself is found without expanding anything.
  const written = firstBinding(db, contentsOf(db, scope, 0).named.get(name), namespace, stage, except);
  if (isKnown(written)) return written;
  const { frozen, buildScriptUnknown } = crateOf(db, scope);
  const exported = (at: Stage) =>
    namespace === "macro" && isRoot(scope) ? exportedMacro(db, scope, name, at) : undefined;
  // The search for an export may read a whole crate. A library has no name twice, so there it can come later.
  const early = frozen ? undefined : exported(0);
  if (isKnown(early)) return early;
  const contents = contentsOf(db, scope, stage);
  const named = firstBinding(db, contents.named.get(name), namespace, stage, except) ?? written;
  if (isKnown(named)) return named;
  const unexpanded = frozen ? exported(0) : undefined;
  const late = isKnown(unexpanded) ? unexpanded : exported(stage);
  if (isKnown(late)) return late;
  const globs = frozen ? likeliestGlobs(db, contents.globs, name, namespace, stage) : contents.globs;
  const found = named ?? fromGlobs(db, scope, globs, name, namespace, stage, except) ?? late;
  if (found || contents.incomplete) return found ?? unknown;
  // A build script that did not run may have set the option that the item needs.
  const disabled = contents.disabled.some((item) => item.name === plainName(name));
  return disabled && buildScriptUnknown ? unknown : undefined;
}

/** Of several definitions of one name, which is an error, rustc keeps the first that is not an import. */
export function firstBinding(
  db: Db,
  candidates: readonly Definition[] | undefined,
  namespace: Namespace,
  stage: Stage,
  except?: DefId,
): Binding | undefined {
  if (candidates === undefined) return undefined;
  for (const definition of candidates) {
    const own = ownBinding(db, definition, namespace);
    if (own) return own;
  }
  let vague: Binding | undefined;
  for (const { kind, id } of candidates) {
    const imported = kind === "import" && id !== except ? importedBinding(db, id, namespace, stage) : undefined;
    if (isKnown(imported)) return imported;
    vague ??= imported;
  }
  return vague;
}

/** What a definition other than an import puts in a namespace. */
export function ownBinding(db: Db, definition: Definition, namespace: Namespace): Binding | undefined {
  if (definition.kind === "extern-crate") return namespace === "type" ? externCrateBinding(db, definition) : undefined;
  const kind = definedKind(db, definition, namespace);
  if (kind === undefined || isDisabledWithin(db, definition)) return undefined;
  let visibility = visibilityOf(db, definition);
  if (namespace === "value" && definition.kind === "struct") {
    for (const limit of definition.constructorLimits ?? []) {
      visibility = narrower(
        visibility,
        resolveVisibility(db, definition.parent, limit === "private" ? undefined : limit),
      );
    }
  } else if (namespace === "value" && definition.kind === "variant" && definition.nonExhaustive) {
    visibility = narrower(visibility, rootOf(definition.id));
  }
  return { kind, id: definition.id, visibility };
}

/** A library compiles, so it names no such module, and its files need not be read to find out. */
function isDisabledWithin(db: Db, definition: Definition): boolean {
  return (
    hasOwnFile(definition) && !crateOf(db, definition.id).frozen && headerOfModule(db, definition.id).disabled === true
  );
}

function definedKind(db: Db, definition: Definition, namespace: Namespace): DefinedKind | undefined {
  const associated = () => ["trait", "impl"].includes(definitionOf(db, definition.parent).kind);
  switch (definition.kind) {
    case "struct":
    case "variant":
      if (namespace === "type") return definition.kind;
      return namespace === "value" && definition.shape !== "record"
        ? `${definition.shape ?? "unit"}-${definition.kind}`
        : undefined;
    case "module":
    case "union":
    case "enum":
    case "trait":
    case "trait-alias":
      return namespace === "type" ? definition.kind : undefined;
    case "type-alias":
      return namespace !== "type" ? undefined : associated() ? "associated-type" : "type-alias";
    case "function":
    case "const":
      return namespace !== "value" ? undefined : associated() ? `associated-${definition.kind}` : definition.kind;
    case "static":
      return namespace === "value" ? "static" : undefined;
    case "macro":
    case "attribute-macro":
    case "derive-macro":
      return namespace === "macro" ? definition.kind : undefined;
    default:
      return undefined;
  }
}

export function externCrateBinding(db: Db, definition: ExternCrateDefinition): Binding {
  const root = externCrateRoot(db, definition);
  const shared = { visibility: visibilityOf(db, definition), via: [definition.id] };
  return root === "unknown" || root === undefined ? { ...unknown, ...shared } : { kind: "module", id: root, ...shared };
}

/** The root of the crate that `extern crate` names: `unknown` if it has no source, and nothing if there is none. */
export function externCrateRoot(
  db: Db,
  { id, crate: name }: Pick<ExternCrateDefinition, "id" | "crate">,
): DefId | "unknown" | undefined {
  if (name === "self") return rootOf(id);
  const { dependencies, sysroot } = crateOf(db, id);
  const found =
    dependencies.find((dependency) => dependency.name === name) ??
    sysroot.find((dependency) => dependency.name === name);
  return found && (found.crate === undefined ? "unknown" : rootOf(found.crate));
}

/** In a library, a public glob of a module that has the name written in it spares expanding all the other modules. */
function likeliestGlobs(
  db: Db,
  globs: readonly DefId[],
  name: HygienicName,
  namespace: Namespace,
  stage: Stage,
): readonly DefId[] {
  const isPublic = (definition: Definition) => definition.visibility === "pub";
  const sure = globs.find((glob) => {
    const source = globs.length > 1 && isPublic(definitionOf(db, glob)) ? globSource(db, glob, stage) : undefined;
    const written = source?.kind === "module" ? contentsOf(db, source.id, 0).named.get(name) : undefined;
    return written?.some((definition) => isPublic(definition) && ownBinding(db, definition, namespace));
  });
  return sure ? [sure] : globs;
}

function fromGlobs(
  db: Db,
  scope: DefId,
  globs: readonly DefId[],
  name: HygienicName,
  namespace: Namespace,
  stage: Stage,
  except?: DefId,
): Binding | undefined {
  let best: Binding | undefined;
  let vague: Binding | undefined;
  for (const glob of globs) {
    const source = glob === except ? undefined : globSource(db, glob, stage);
    if (source === undefined || source.id === scope) continue;
    const found = source.kind === "unknown" ? unknown : memberSeenFrom(db, scope, source.id, name, namespace, stage);
    if (found === undefined || !isVisibleFrom(found.visibility, scope)) continue;
    const imported: Binding = { ...throughImport(db, glob, found), fromGlob: true, rivals: found.rivals };
    if (found.kind === "unknown") vague ??= imported;
    else if (best === undefined) best = imported;
    else if (!sameTarget(best, imported)) best = best.rivals ? best : { ...best, rivals: [best, imported] };
    else if (displaces(db, imported, best)) best = { ...imported, rivals: best.rivals ?? imported.rivals };
  }
  return best ?? vague;
}

/**
 * Of two globs that bring the same item, the more public one counts as used. Otherwise it is the one that gets there
 * first, which takes until rustc has met every import on its way.
 */
function displaces(db: Db, later: Binding, earlier: Binding): boolean {
  if (!isAtLeast(earlier.visibility, later.visibility)) return true;
  const [earlierWay, laterWay] = [earlier.via ?? [], later.via ?? []];
  if (earlier.visibility !== later.visibility || earlierWay.length < 2 || crateOf(db, earlierWay[0]).frozen)
    return false;
  return earlierWay.some((slow) => laterWay.every((step) => step !== slow && isMetBefore(db, step, slow)));
}
