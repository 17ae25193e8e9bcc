// The first segment of an import or of a macro's path may not hide an outer name by way of a glob or of a macro's output.
import { type DefId, isCallId, isRoot, isWithin, sameCrate, unitOf } from "../ids.ts";
import type { Db } from "../inputs.ts";
import { definitionOf } from "../items/units.ts";
import { textualMacro } from "../macros/textual-scope.ts";
import { type Binding, isDefined, isVague, type Namespace, sameTarget } from "../names/binding.ts";
import { classOf, type MacroClass, meanings, type Site } from "../names/lexical.ts";
import { isKeyword } from "../names/paths.ts";
import { finalStage } from "../stage.ts";
import type { Findings } from "./findings.ts";
import { ambiguity, type WalkedPath } from "./path-errors.ts";

export function checkShadowing(
  db: Db,
  site: Site,
  walked: WalkedPath,
  namespace: Namespace,
  findings: Findings,
  macroClass?: MacroClass,
): void {
  const { path, walk, scope } = walked;
  const [name] = path.segments;
  const [chosen] = walk.steps;
  if (chosen === undefined || isVague(chosen) || path.global || isKeyword(name)) return;
  if (path.legacy && definitionOf(db, site.id).kind === "import") return;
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
  if (inner === undefined) return;
  if (sameTarget(inner, chosen)) findings.use([inner]);
  const rival = outer.find((other) => !sameTarget(other, inner));
  if (rival === undefined || (isMacro && !sameTarget(inner, chosen) && !sameTarget(rival, chosen))) return;
  const expansion = expansionOf(db, inner, scope);
  const rivalExpansion = expansionOf(db, rival, scope);
  let cause: string | undefined;
  if (inner.fromGlob)
    cause = "a conflict between a name from a glob import and an outer scope during import or macro resolution";
  else if (expansion && !isWithin(site.id, expansion) && !(rivalExpansion && isWithin(rivalExpansion, expansion))) {
    cause =
      "a conflict between a macro-expanded name and a less macro-expanded name from outer scope during import or macro resolution";
  }
  // rustc only warns where a glob brings `core`'s `panic!` into a crate that has `std`'s.
  if (cause === undefined || (isMacro && name === "panic" && !sameCrate(inner.id, scope))) return;
  findings.use([inner]);
  findings.add(ambiguity(db, walked, 0, [inner, rival], cause));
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
