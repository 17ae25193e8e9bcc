// Which macro a call runs, from which stage on that is known, and whether its output counts at a stage.
import { plainName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { crateIdOf, type DefId, expansionDepth, isCallId, unitOf } from "../ids.ts";
import type { Db } from "../inputs.ts";
import { crateHeader, scopeAround } from "../items/ancestry.ts";
import {
  type CallDefinition,
  isMacroDefinition,
  type MacroDefinition,
  type MacroKind,
  type SimplePath,
} from "../items/definition.ts";
import { definitionOf, summaryOf, tokensOf } from "../items/units.ts";
import { type Binding, builtin, isDefined, isKnown, missing, unknown } from "../names/binding.ts";
import { lookUpEarly, type Site } from "../names/lexical.ts";
import { type PathWalk, walkPath } from "../names/paths.ts";
import { finalStage, type Stage, type StagedKey, staged, unstaged } from "../stage.ts";

/** rustc's default for `#![recursion_limit]`, and the most that Ferrule follows whatever that says. */
const defaultRecursionLimit = 128;
const deepestRecursion = 8_192;

/** How many calls one call may lead to. */
export const callLimit = 200_000;

/** What a call counts towards the limit. Deep ones count more: that is where a runaway macro spends its time. */
export function callCost(db: Db, call: DefId): number {
  if (exceedsRecursionLimit(db, call)) return callLimit + 1;
  return expansionDepth(call) > 16 ? 8 : 1;
}

export function recursionLimit(db: Db, id: DefId): number {
  return Math.min(crateHeader(db, id).recursionLimit ?? defaultRecursionLimit, deepestRecursion);
}

export function exceedsRecursionLimit(db: Db, call: DefId): boolean {
  const depth = expansionDepth(call);
  return depth > 1 && depth > recursionLimit(db, call);
}

export function callDefinition(db: Db, id: DefId): CallDefinition {
  const definition = definitionOf(db, id);
  if (definition.kind !== "call") throw new Error(`\`${id}\` is not a macro call`);
  return definition;
}

export function macroDefinition(db: Db, binding: Binding): MacroDefinition | undefined {
  const definition = isDefined(binding) ? definitionOf(db, binding.id) : undefined;
  return definition && isMacroDefinition(definition) ? definition : undefined;
}

/** The name under which the compiler implements a macro, if it does. */
export function builtinName(db: Db, binding: Binding): string | undefined {
  return binding.kind === "builtin-macro" ? binding.id : macroDefinition(db, binding)?.builtin;
}

export function walkMacroPath(
  db: Db,
  site: Site,
  path: SimplePath,
  wants: MacroKind,
  stage: Stage = finalStage,
): PathWalk {
  const macroClass = wants === "macro" ? "bang" : "attribute";
  return walkPath(db, path, {
    scope: scopeAround(db, site.parent),
    namespace: "macro",
    stage,
    first: (name, namespace) =>
      lookUpEarly(db, site, name, namespace, stage, namespace === "macro" ? macroClass : undefined),
  });
}

/** A call's path. Under `local_inner_macros`, a plain name that the macro wrote is in the macro's crate. */
export function effectivePath(db: Db, call: CallDefinition): SimplePath {
  const { path } = call;
  if (call.wants !== "macro" || path.segments.length > 1 || path.global || expansionDepth(call.id) === 1) return path;
  const writer = writerOf(db, call.id);
  return writer ? { segments: [`$${crateIdOf(writer)}`, ...path.segments] } : path;
}

function writerOf(db: Db, call: DefId): DefId | undefined {
  const macro = tokensOf(db, call).context(0).mark?.macro as DefId | undefined;
  const definition = macro?.includes(">") ? definitionOf(db, macro) : undefined;
  return definition?.kind === "macro" && definition.localInnerMacros ? macro : undefined;
}

/** The macro that a call names at one stage: `missing` or `unknown` if there is none yet. */
const macroAt = defineQuery<Host, StagedKey, Binding>({
  name: "macroOfCall",
  result: "data",
  compute(db, key) {
    const { id, stage } = unstaged(key);
    const call = callDefinition(db, id);
    const helper = call.wants === "attribute-macro" ? helperAmong(db, call, call.derives, call.path, stage) : undefined;
    if (helper?.kind === "derive-helper") return helper;
    const { target, steps } = walkMacroPath(db, call, effectivePath(db, call), call.wants, stage);
    if (steps[0]?.kind === "tool") return builtin("builtin-attribute", call.path.segments.join("::"));
    // A derive that is not resolved yet may own the attribute, and its helpers come first.
    if (helper?.kind === "missing" && stage < finalStage - 1) return missing;
    if (target && isKnown(target)) return target;
    const late =
      call.wants === "attribute-macro" ? helperAmong(db, call, call.laterDerives, call.path, stage) : undefined;
    if (late?.kind === "derive-helper") return late;
    return target ?? (helper?.kind === "unknown" || late?.kind === "unknown" ? unknown : missing);
  },
});

/** A helper attribute of one of the derives; else `unknown` or `missing` if one of them is; else nothing. */
export function helperAmong(
  db: Db,
  site: Site,
  derives: readonly SimplePath[] | undefined,
  path: SimplePath,
  stage: Stage,
): Binding | undefined {
  if (path.segments.length !== 1) return undefined;
  const name = plainName(path.segments[0]);
  let vague: Binding | undefined;
  for (const derive of derives ?? []) {
    const found = walkMacroPath(db, site, derive, "derive-macro", stage).target ?? missing;
    const helpers =
      found.kind === "builtin-macro" && found.id === "Default" ? ["default"] : macroDefinition(db, found)?.helpers;
    if (helpers?.includes(name)) return builtin("derive-helper", name);
    if (found.kind === "unknown" || (found.kind === "missing" && !vague)) vague = found;
  }
  return vague;
}

/** The macro that a call runs and the first stage that finds it, looking at the stages before `before`. */
export function resolveCall(db: Db, call: DefId, before: Stage = finalStage): { macro: Binding; stage: Stage } {
  for (let stage = 0; ; stage++) {
    const macro = macroAt(db, staged(call, stage));
    if ((macro.kind !== "missing" && macro.kind !== "unknown") || stage >= before - 1) return { macro, stage };
  }
}

/** Whether a call's output is part of its scope at a stage. `none` is for a call that can define nothing. */
export function outputState(db: Db, call: CallDefinition, stage: Stage): "none" | "pending" | "unknown" | "expanded" {
  if (call.position !== "items" && call.position !== "statements") return "none";
  if (stage === 0) return "pending";
  const { macro } = resolveCall(db, call.id, stage);
  if (macro.kind === "missing" || macro.kind === "unknown") {
    // Once all hope is gone, an attribute leaves its item as it is.
    if (stage === finalStage && call.wants === "attribute-macro") return "expanded";
    return macro.kind === "unknown" ? "unknown" : "pending";
  }
  if (call.wants === "derive-macro" && builtinName(db, macro) !== undefined) return "none";
  const outermost = !isCallId(unitOf(call.id));
  return outermost && callsLedTo(db, call.id, stage) > callLimit ? "unknown" : "expanded";
}

/** A count past the limit stands for any such count, and for recursion without end. */
function callsLedTo(db: Db, call: DefId, stage: Stage): number {
  if (exceedsRecursionLimit(db, call)) return callLimit + 1;
  const nested = summaryOf(db, call).definitions.some(({ kind }) => kind === "call");
  return nested ? nestedCalls(db, staged(call, stage)) : callCost(db, call);
}

const nestedCalls = defineQuery<Host, StagedKey, number>({
  name: "nestedCalls",
  result: "data",
  compute(db, key) {
    const { id, stage } = unstaged(key);
    let count = callCost(db, id);
    for (const definition of summaryOf(db, id).definitions) {
      if (definition.kind === "call" && outputState(db, definition, stage) === "expanded")
        count += callsLedTo(db, definition.id, stage);
      if (count > callLimit) return callLimit + 1;
    }
    return count;
  },
});
