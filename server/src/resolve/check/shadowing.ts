// The first segment of an import or of a macro's path may not hide an outer name by way of a glob or of a macro's output.

import { type DefId, isCallId, isRoot, isWithin, sameCrate, unitOf } from "../ids.ts";
import { crateOf, type Db } from "../inputs.ts";
import { moduleAround, scopeAround } from "../items/ancestry.ts";
import { definitionOf } from "../items/units.ts";
import { macroDefinition } from "../macros/call-state.ts";
import { textualMacro } from "../macros/textual-scope.ts";
import { type Binding, isDefined, isVague, type Namespace, sameTarget } from "../names/binding.ts";
import { classOf, type MacroClass, meanings, type Site } from "../names/lexical.ts";
import { isKeyword } from "../names/paths.ts";
import type { Span } from "../spans.ts";
import { finalStage } from "../stage.ts";
import { type Finding, type Findings, note } from "./findings.ts";
import { lintFinding } from "./lint-levels.ts";
import { ambiguity, type WalkedPath } from "./path-errors.ts";

/** Returns whether the segment is ambiguous. */
export function checkShadowing(
  db: Db,
  site: Site,
  walked: WalkedPath,
  namespace: Namespace,
  findings: Findings,
  macroClass?: MacroClass,
): boolean {
  const { path, walk, scope } = walked;
  const [name] = path.segments;
  const [chosen] = walk.steps;
  if (chosen === undefined || isVague(chosen) || path.global || isKeyword(name)) return false;
  if (path.legacy && definitionOf(db, site.id).kind === "import") return false;
  const isMacro = namespace === "macro";
  const accepts = isMacro && macroClass ? (binding: Binding) => classOf(binding) === macroClass : undefined;
  // For macros the later stages would expand a whole crate, only to find an export that is an error anyway.
  const candidates = [
    ...meanings(db, scope, name, { namespace, stage: isMacro ? 0 : finalStage, accepts, except: site.id }),
  ];
  if (isMacro && macroClass !== "attribute") {
    const textual = [textualMacro(db, site, name, finalStage), textualMacro(db, site, name, 0)];
    candidates.unshift(...textual.flatMap((found) => found ?? []));
  }
  findings.use(candidates.filter(isVague));
  const [inner, ...outer] = candidates.filter((candidate) => !isVague(candidate));
  if (inner === undefined) return false;
  if (sameTarget(inner, chosen)) findings.use([inner]);
  const rival = outer.find((other) => !sameTarget(other, inner));
  if (rival === undefined || (isMacro && !sameTarget(inner, chosen) && !sameTarget(rival, chosen))) return false;
  const expansion = expansionOf(db, inner, scope);
  const rivalExpansion = expansionOf(db, rival, scope);
  let cause: string | undefined;
  if (rival.kind === "builtin-attribute") cause = "a name conflict with a builtin attribute";
  else if (rivalsInModule(db, inner, rival, scope))
    cause = "a conflict between a `macro_rules` name and a non-`macro_rules` name from another module";
  else if (inner.fromGlob)
    cause = "a conflict between a name from a glob import and an outer scope during import or macro resolution";
  else if (expansion && !isWithin(site.id, expansion) && !(rivalExpansion && isWithin(rivalExpansion, expansion))) {
    cause =
      "a conflict between a macro-expanded name and a less macro-expanded name from outer scope during import or macro resolution";
  }
  if (cause === undefined) return false;
  findings.use([inner]);
  // rustc only warns where a glob brings `core`'s `panic!` into a crate that has `std`'s.
  if (isMacro && name === "panic" && crateOf(db, inner.id).origin === "sysroot") return false;
  findings.add(ambiguity(db, walked, 0, [inner, rival], cause));
  return true;
}

/** A `macro_rules!` hides an imported macro only if both are in one module, and the import is in no nearer block. */
function rivalsInModule(db: Db, textual: Binding, rival: Binding, scope: DefId): boolean {
  const rules = textual.kind === "macro" && !textual.via ? macroDefinition(db, textual) : undefined;
  const import_ = rival.via && definitionOf(db, rival.via[0]);
  if (rules?.form !== "rules" || !sameCrate(rules.id, scope) || import_?.kind !== "import") return false;
  const [home, importer] = [scopeAround(db, rules.parent), scopeAround(db, import_.parent)];
  return moduleAround(db, home) !== moduleAround(db, importer) || !isWithin(home, importer);
}

/** A macro that another macro exported is in the crate's root too late for a path to rely on it. */
export function expandedExportError(
  db: Db,
  site: DefId,
  { path, walk, scope }: WalkedPath,
  span: () => Span,
): Finding | undefined {
  const { target } = walk;
  if (path.segments.length < 2 || target?.kind !== "macro" || target.via) return undefined;
  if (!expansionOf(db, target, scope) || !macroDefinition(db, target)?.exported) return undefined;
  const message = "macro-expanded `macro_export` macros from the current crate cannot be referred to by absolute paths";
  const notes = [note("the macro is defined here", { definition: target.id, show: "item" })];
  return lintFinding(db, site, "macro_expanded_macro_exports_accessed_by_absolute_paths", message, [span()], notes);
}

/** The call whose output put a binding in its scope. */
function expansionOf(db: Db, binding: Binding, scope: DefId): DefId | undefined {
  let id = binding.via?.[0] ?? (isDefined(binding) ? binding.id : undefined);
  if (id === undefined || !sameCrate(id, scope) || isRoot(id)) return undefined;
  const definition = definitionOf(db, id);
  if (definition.kind === "extern-crate" && binding.kind !== "module") return undefined;
  do id = unitOf(id);
  while (!isRoot(id) && !isCallId(id));
  return isRoot(id) ? undefined : id;
}
