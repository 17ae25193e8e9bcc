// Follows a path through modules, as far as that goes without types.
import { type HygienicName, outerMark, plainName } from "../../expand/hygiene.ts";
import { type DefId, isWithin, rootOf } from "../ids.ts";
import { crateOf, type Db } from "../inputs.ts";
import { moduleAround, parentModule } from "../items/ancestry.ts";
import type { SimplePath } from "../items/definition.ts";
import type { Stage } from "../stage.ts";
import { type Binding, isModuleLike, isVague, type Namespace } from "./binding.ts";
import { findMember, memberSeenFrom } from "./members.ts";
import { externPrelude, injectedCrate } from "./preludes.ts";
import { isVisibleFrom } from "./visibility.ts";

export interface PathContext {
  /** The module or block in which the path is written. */
  readonly scope: DefId;
  /** That of the last segment. The others are types. */
  readonly namespace: Namespace;
  readonly stage: Stage;
  /** The import that the path belongs to. */
  readonly import?: DefId;
  /** Looks up a first segment that is a plain name. */
  readonly first: (name: HygienicName, namespace: Namespace) => Binding | undefined;
}

export interface PathWalk {
  /** What each segment stands for, up to the first that fails or that only types can follow. */
  readonly steps: readonly Binding[];
  /** What the whole path stands for. An unknown step makes it unknown. */
  readonly target?: Binding;
  /** The segments that are private where the path is written. */
  readonly hidden: readonly number[];
  /** Why the segment after `steps` failed. Absent if the last step is a type, whose members are not for paths to find. */
  readonly failure?: "missing" | "too-many-supers" | "misplaced-keyword";
  /** Where that segment was looked for; absent for the lexical scope. */
  readonly searched?: DefId | "extern-prelude";
}

const noneHidden: readonly number[] = [];

export function walkPath(db: Db, path: SimplePath, context: PathContext): PathWalk {
  const { segments } = path;
  const steps: Binding[] = [];
  let hidden = noneHidden;
  let searched = startOf(path, context);
  if (segments.length === 0 && searched !== undefined && searched !== "extern-prelude") {
    return { steps, hidden, target: { kind: "module", id: searched } };
  }
  for (let index = 0; index < segments.length; index++) {
    const namespace = index === segments.length - 1 ? context.namespace : "type";
    const segment = segments[index];
    let found: Binding | undefined;
    if (isKeyword(segment) && (namespace === "type" || index > 0)) {
      const module = keywordModule(db, path, index, context.scope, steps.at(-1)?.id);
      if (typeof module !== "string") return { steps, hidden, ...module };
      if (namespace === "type") found = { kind: "module", id: module };
    } else if (searched === undefined) found = context.first(segment, namespace);
    else if (searched === "extern-prelude")
      found = namespace === "type" ? externPrelude(db, context.scope, plainName(segment), context.stage) : undefined;
    else {
      const { name, scope } = adjust(db, segment, searched, context.scope);
      found = memberForPath(db, searched, name, namespace, context);
      if (found && !isVisibleFrom(found.visibility, scope)) hidden = [...hidden, index];
      // A 2015 macro used in a later edition also finds the crates that were not declared with `extern crate`.
      if (!found && index === 0 && namespace === "type" && crateOf(db, scope).edition > 2015)
        found = externPrelude(db, scope, plainName(name), context.stage);
    }
    if (found === undefined) return { steps, hidden, failure: "missing", searched };
    steps.push(found);
    if (index === segments.length - 1) return { steps, hidden, target: found };
    // What lies behind it may be public, however private the step itself is.
    if (isVague(found)) return { steps, hidden, target: { ...found, visibility: undefined } };
    if (!isModuleLike(found)) break;
    searched = found.id;
  }
  return { steps, hidden };
}

function startOf(path: SimplePath, { scope, import: import_ }: PathContext): PathWalk["searched"] {
  if (path.legacy && (path.global || import_ !== undefined))
    return rootOf((outerMark(path.segments[0] ?? "")?.macro as DefId | undefined) ?? scope);
  return path.global ? "extern-prelude" : undefined;
}

function memberForPath(
  db: Db,
  module: DefId,
  name: HygienicName,
  namespace: Namespace,
  context: PathContext,
): Binding | undefined {
  const { scope, stage, import: import_ } = context;
  const found =
    import_ !== undefined && module === scope
      ? findMember(db, module, name, namespace, stage, import_)
      : memberSeenFrom(db, scope, module, name, namespace, stage);
  return found?.kind === "unknown" || found === undefined
    ? (injectedCrate(db, module, name, namespace) ?? found)
    : found;
}

export function isKeyword(segment: HygienicName): boolean {
  const name = plainName(segment);
  return name === "self" || name === "super" || name === "crate" || name[0] === "$";
}

function keywordModule(
  db: Db,
  path: SimplePath,
  index: number,
  scope: DefId,
  previous: DefId | undefined,
): DefId | Pick<PathWalk, "failure"> {
  const segment = path.segments[index];
  const name = plainName(segment);
  const here = () => moduleAround(db, adjust(db, segment, scope, scope).scope);
  const relative = path.segments.slice(0, index).every((before) => ["self", "super"].includes(plainName(before)));
  if (name === "super" && relative && !path.global)
    return parentModule(db, previous ?? here()) ?? { failure: "too-many-supers" };
  if (index > 0 || (path.global && name[0] !== "$")) return { failure: "misplaced-keyword" };
  if (name === "self") return here();
  return name === "crate" ? rootOf(here()) : (name.slice(1) as DefId);
}

/** A name that a `macro` item wrote means, in a module from outside its expansion, what it would at the macro's definition. */
function adjust(db: Db, written: HygienicName, module: DefId, from: DefId): { name: HygienicName; scope: DefId } {
  let name = written;
  let scope = from;
  for (let mark = outerMark(name); mark && !isWithin(module, mark.call); mark = outerMark(name)) {
    name = mark.inner;
    scope = moduleAround(db, mark.macro as DefId);
  }
  return { name, scope };
}
