// Looks up a path's first segment: outwards through blocks to the module, then in the preludes.
import { isBuiltinMacro } from "../../expand/builtin-macros.ts";
import { type HygienicName, outerMark, plainName } from "../../expand/hygiene.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { type DefId, isBlockId, isCallId, isRoot, isWithin, sameCrate, unitOf } from "../ids.ts";
import type { Db } from "../inputs.ts";
import { moduleAround, scopeAround } from "../items/ancestry.ts";
import { contentsOf, declaresName } from "../items/contents.ts";
import type { Definition } from "../items/definition.ts";
import { definitionOf, indexOf, summaryOf } from "../items/units.ts";
import { exportedMacro } from "../macros/exports.ts";
import { textualMacro } from "../macros/textual-scope.ts";
import { finalStage, type Stage } from "../stage.ts";
import { type Binding, isKnown, type Namespace } from "./binding.ts";
import { importFails } from "./imports.ts";
import { findMember, firstBinding, memberSeenFrom } from "./members.ts";
import { inPreludes } from "./preludes.ts";

/** The scopes that a name is looked for in, innermost first, each with the name as that scope knows it. */
export function scopeChain(db: Db, from: DefId, written: HygienicName): { scope: DefId; name: HygienicName }[] {
  const chain: { scope: DefId; name: HygienicName }[] = [];
  for (let scope = from, name = written; ; ) {
    chain.push({ scope, name });
    const mark = outerMark(name);
    if (mark && !isWithin(scope, mark.call)) {
      name = mark.inner;
      scope = scopeAround(db, mark.macro as DefId);
    } else if (isBlockId(scope)) scope = scopeAround(db, definitionOf(db, scope).parent);
    else return chain;
  }
}

/** Macros with `!` are one sub-namespace; attributes and derives are the other. */
export type MacroClass = "bang" | "attribute";

export interface Candidates {
  readonly namespace: Namespace;
  readonly stage: Stage;
  readonly accepts?: (binding: Binding) => boolean;
  /** An import that may not be found through itself. */
  readonly except?: DefId;
}

/** Every meaning that a name has from a scope, innermost first, computed as they are asked for. */
export function* meanings(
  db: Db,
  from: DefId,
  written: HygienicName,
  { namespace, stage, accepts, except }: Candidates,
): Generator<Binding> {
  for (const { scope, name } of scopeChain(db, from, written)) {
    const own = except !== undefined && scope === from;
    const found = own
      ? findMember(db, scope, name, namespace, stage, except)
      : memberSeenFrom(db, from, scope, name, namespace, stage);
    if (found && (found.kind === "unknown" || (accepts?.(found) ?? true))) yield found;
  }
  const found = inPreludes(db, moduleAround(db, from), plainName(written), namespace, stage, accepts);
  if (found) yield found;
}

/** The first meaning that is known. One that a named import leaves unknown hides those further out. */
export function innermost(candidates: Iterable<Binding>): Binding | undefined {
  let vague: Binding | undefined;
  for (const found of candidates) {
    if (found.kind !== "unknown" || (found.via && !found.fromGlob)) return found;
    vague ??= found;
  }
  return vague;
}

/** For a name in a signature or a body that is not a local or a generic parameter. */
export function lookUpItem(db: Db, scope: DefId, name: HygienicName, namespace: Namespace): Binding | undefined {
  return innermost(meanings(db, scope, name, { namespace, stage: finalStage }));
}

/** An import or a macro call, as far as its place matters. */
export type Site = Pick<Definition, "id" | "parent" | "after">;

/**
 * For an import or a macro call. Where a glob or another macro's output would hide an outer name, rustc reports an
 * ambiguity; so the names that need neither are tried first, which spares most expansion and nearly all cycles.
 */
export function lookUpEarly(
  db: Db,
  site: Site,
  name: HygienicName,
  namespace: Namespace,
  stage: Stage,
  macroClass?: MacroClass,
): Binding | undefined {
  const from = scopeAround(db, site.parent);
  const accepts = macroClass && ((binding: Binding) => classOf(binding) === macroClass);
  const textual = namespace === "macro" && macroClass !== "attribute";
  const written = textual ? textualMacro(db, site, name, 0) : undefined;
  if (isKnown(written)) return written;
  for (const link of scopeChain(db, from, name)) {
    const at = sameCrate(link.scope, from) ? stage : finalStage;
    const candidates = writtenAround(db, site, link.scope, link.name);
    const found = firstBinding(db, candidates, namespace, at, site.id);
    if (found && (found.kind === "unknown" || (accepts?.(found) ?? true))) return found;
    // An import that leads nowhere yet may still come to hide what is further out. For a call, it does so for good.
    const waits =
      (at < finalStage - 1 || macroClass !== undefined) &&
      candidates.some(({ kind, id }) => kind === "import" && id !== site.id && importFails(db, id, at));
    if (waits) return undefined;
    const exported = textual && isRoot(link.scope) ? exportedMacro(db, link.scope, link.name, 0) : undefined;
    if (isKnown(exported)) return exported;
  }
  const inPrelude = inPreludes(db, moduleAround(db, from), plainName(name), namespace, 0, accepts);
  if (isKnown(inPrelude)) return inPrelude;
  const expanded = textual ? textualMacro(db, site, name, stage) : undefined;
  if (isKnown(expanded)) return expanded;
  return innermost(meanings(db, from, name, { namespace, stage, accepts, except: site.id })) ?? expanded;
}

export function classOf({ kind, id }: Binding): MacroClass {
  if (kind === "builtin-macro") return isBuiltinMacro(id) ? "bang" : "attribute";
  return kind === "macro" ? "bang" : "attribute";
}

/** The definitions of a name in a scope that are written there, or that come from the same expansions as the site. */
function writtenAround(db: Db, site: Site, scope: DefId, name: HygienicName): readonly Definition[] {
  let found = contentsOf(db, scope, 0).named.get(name) ?? [];
  if (site.id.indexOf("!", scope.length) < 0) return found;
  for (const unit of definingCallsAround(db, unitOf(site.id))) {
    if (unit.length <= scope.length || !isWithin(unit, scope)) break;
    const namesakes = indexOf(summaryOf(db, unit)).byName.get(name);
    if (namesakes)
      found = [...found, ...namesakes.filter((definition) => definition.parent === scope && declaresName(definition))];
  }
  return found;
}

/** The calls whose output declares names, from a unit outwards. Most levels of a recursive macro declare none. */
const definingCallsAround = defineQuery<Host, DefId, readonly DefId[]>({
  name: "definingCallsAround",
  result: (calls) => calls.join(" "),
  compute(db, unit): readonly DefId[] {
    if (!unit.includes("!")) return [];
    const outer = definingCallsAround(db, unitOf(unit));
    return isCallId(unit) && summaryOf(db, unit).definitions.some(declaresName) ? [unit, ...outer] : outer;
  },
});
