// The errors of a macro call, an attribute or a derive: its name, then its expansion.

import { ExpansionError } from "../../expand/expansion.ts";
import { followErrors } from "../../expand/follow-sets.ts";
import { plainName } from "../../expand/hygiene.ts";
import type { Note } from "../../model/diagnostic.ts";
import type { TokenRange } from "../../syntax/tokens.ts";
import { type DefId, sameCrate, unitOf } from "../ids.ts";
import { crateOf, type Db } from "../inputs.ts";
import { fileModuleOf, scopeAround } from "../items/ancestry.ts";
import type { CallDefinition, MacroDefinition, MacroKind, SimplePath } from "../items/definition.ts";
import { bareRange } from "../items/item-details.ts";
import { wordsIn } from "../items/simple-paths.ts";
import { definitionOf, indexOf, summaryOf, tokensOf, unitSyntax } from "../items/units.ts";
import { attributeSyntax, pathRange } from "../macros/attribute-calls.ts";
import {
  builtinName,
  effectivePath,
  exceedsRecursionLimit,
  macroDefinition,
  resolveCall,
  walkMacroPath,
} from "../macros/call-state.ts";
import { rulesOf } from "../macros/expand-call.ts";
import { type Binding, isVague } from "../names/binding.ts";
import { describeTarget, spellPath, spellSegment, withArticle } from "../names/describe.ts";
import { lookUpItem, type Site } from "../names/lexical.ts";
import { headOf, nameOf, type Span } from "../spans.ts";
import { finalStage } from "../stage.ts";
import { error, type Finding, type Findings, help, macroUseKey, note } from "./findings.ts";
import { accessErrors, configuredOut, failedImportBehind, segmentError, type WalkedPath } from "./path-errors.ts";
import { checkShadowing, expandedExportError } from "./shadowing.ts";

const nouns: Readonly<Record<MacroKind, string>> = {
  macro: "macro",
  "attribute-macro": "attribute",
  "derive-macro": "derive macro",
};

/** Returns whether the call has output to check. */
export function checkCall(db: Db, call: CallDefinition, findings: Findings): boolean {
  const { macro, stage } = resolveCall(db, call.id);
  const errorCount = findings.errors.length;
  if (call.misplaced) findings.add(misplacedDerive(db, call));
  if (call.wants !== "attribute-macro" || (macro.kind !== "derive-helper" && macro.kind !== "builtin-attribute")) {
    const path = effectivePath(db, call);
    const segments = () => wordsIn(tokensOf(db, call.id), pathRange(db, call, tokensOf(db, call.id)));
    // `local_inner_macros` adds a first segment that nobody wrote.
    const written = (index: number) =>
      segments().at(Math.max(index - path.segments.length, -call.path.segments.length)) ?? 0;
    const span = (first: number, last = first): Span => ({
      own: call.id,
      start: written(first),
      end: written(last) + 1,
    });
    const walk = walkMacroPath(db, call, path, call.wants, isVague(macro) ? finalStage : stage);
    const walked = { path, walk, scope: scopeAround(db, call.parent), segmentSpan: span };
    findings.count(macro);
    if (macro.kind !== "unknown")
      checkMacroPath(db, call, call.wants, walked, () => span(0, path.segments.length - 1), findings);
    else findings.use(walk.steps);
    if (macro.kind === "missing" && walk.target && !isVague(walk.target)) {
      const message = `this macro is found only through a chain of more than ${finalStage} other macros' output`;
      findings.add(error("expansion", undefined, message, span(0, path.segments.length - 1)));
    }
  }
  if (call.wants === "derive-macro" && builtinName(db, macro) !== undefined) return false;
  // The call may have been meant for the other macro, whose output is not known.
  if (findings.errors.length > errorCount && findings.errors.at(-1)?.code === "E0659") {
    findings.unsure = true;
    return false;
  }
  const outcome = unitSyntax(db, call.id).call;
  for (const id of outcome?.used ?? []) findings.used.add(id);
  findings.unsure ||= outcome?.unknown === true;
  if (outcome?.error) findings.add(expansionError(db, call, macro, outcome.error));
  return true;
}

/** The errors of a path that should name a macro of the kind `wants`. */
export function checkMacroPath(
  db: Db,
  site: Site,
  wants: MacroKind,
  walked: WalkedPath,
  whole: () => Span,
  findings: Findings,
): void {
  const { path, walk, scope } = walked;
  const { target, steps } = walk;
  const single = path.segments.length === 1 && !path.global;
  findings.use(steps);
  for (const finding of accessErrors(db, walked)) findings.add(finding);
  checkShadowing(db, site, walked, single ? "macro" : "type", findings, wants === "macro" ? "bang" : "attribute");
  const wrongKind = (found: string) => {
    const message = `expected ${nouns[wants]}, found ${found} \`${spellPath(path.segments)}\``;
    findings.add(error("expansion", undefined, message, whole(), { label: `not ${withArticle(nouns[wants])}` }));
  };
  if (steps[0]?.kind === "tool") {
    if (wants !== "attribute-macro") wrongKind("tool attribute");
    return;
  }
  if (target === undefined) {
    if (failedImportBehind(db, walked)) return;
    if (single) reportNotFound(db, site, wants, walked, findings);
    else findings.add(segmentError(db, "expansion", { ...walked, ofMacro: true }));
    return;
  }
  findings.used.add(target.id);
  if (single && target.via?.length === 1) findings.used.add(macroUseKey(target.via[0]));
  const fits =
    target.kind === wants ||
    isVague(target) ||
    target.kind === "builtin-macro" ||
    (target.kind === "builtin-attribute" && wants === "attribute-macro");
  if (!fits) wrongKind(describeTarget(db, target, scope));
  else if (sameCrate(target.id, scope) && macroDefinition(db, target)?.form === "procedural") {
    const message = "can't use a procedural macro from the same crate that defines it";
    findings.add(error("expansion", undefined, message, whole()));
  } else findings.add(expandedExportError(db, site.id, walked, whole));
}

function misplacedDerive(db: Db, call: CallDefinition): Finding {
  const { tree, written } = attributeSyntax(db, call, tokensOf(db, call.id));
  const own = (range: TokenRange): Span => ({ own: call.id, ...range });
  const message = "`derive` may only be applied to `struct`s, `enum`s and `union`s";
  return error("expansion", "E0774", message, own(tree.range(written.node)), {
    label: "not applicable here",
    secondary: [{ span: own(bareRange(tree, tree.first(tree.root))), text: "not a `struct`, `enum` or `union`" }],
  });
}

function reportNotFound(db: Db, site: Site, wants: MacroKind, walked: WalkedPath, findings: Findings): void {
  const name = spellSegment(walked.path.segments[0]);
  const notes: Note<Span>[] = configuredOut(db, walked);
  const namesake = wants === "macro" ? rulesInFile(db, site, walked.path) : undefined;
  if (namesake?.later) notes.push(note("a macro with the same name exists, but it appears later", nameOf(namesake.id)));
  else if (namesake) notes.push(help("have you added the `#[macro_use]` on the module/import?"));
  for (const namespace of ["type", "value"] as const) {
    // An import that was meant to bring the macro is not called unused as well.
    const other = lookUpItem(db, walked.scope, walked.path.segments[0], namespace);
    if (other?.via === undefined || isVague(other)) continue;
    findings.use([other]);
    const what = withArticle(describeTarget(db, other, walked.scope));
    const only = other.kind === "trait" && wants === "derive-macro";
    const verdict = only ? "only a trait, without a derive macro" : `${what}, not ${withArticle(nouns[wants])}`;
    notes.push(note(`\`${name}\` is imported here, but it is ${verdict}`, headOf(other.via[0])));
    break;
  }
  const label = namesake?.later ? `consider moving the definition of \`${name}\` before this call` : undefined;
  const message = `cannot find ${nouns[wants]} \`${name}\` in this scope`;
  findings.add(error("expansion", undefined, message, walked.segmentSpan(0), { label, notes }));
}

/** A `macro_rules!` of the wanted name in the same file, which is out of scope. */
function rulesInFile(db: Db, site: Site, path: SimplePath): { id: DefId; later: boolean } | undefined {
  const file = fileModuleOf(db, site.id);
  let top = site.id;
  while (unitOf(top) !== file) top = unitOf(top);
  const summary = summaryOf(db, file);
  const found = indexOf(summary)
    .byName.get(plainName(path.segments[0]))
    ?.find(({ kind }) => kind === "macro");
  if (found === undefined) return undefined;
  const order = (id: DefId) => summary.definitions.findIndex((definition) => definition.id === id);
  return { id: found.id, later: order(found.id) > order(top) && found.parent === definitionOf(db, top).parent };
}

function expansionError(
  db: Db,
  call: CallDefinition,
  macro: Binding,
  { message, detail }: ExpansionError,
): Finding | undefined {
  const isCompileError = builtinName(db, macro) === "compile_error";
  // Without its build script's options a crate may take the branch that refuses to compile.
  if (isCompileError && crateOf(db, call.id).buildScriptUnknown) return undefined;
  const own = (id: DefId, { start, end }: TokenRange): Span => ({ own: id, start, end });
  const span = detail.range ? own(detail.inDefinition ? macro.id : call.id, detail.range) : headOf(call.id);
  const { matcher } = detail;
  const notes = [
    ...(matcher ? [note(matcher.message, matcher.range && own(macro.id, matcher.range))] : []),
    ...(detail.help ? [help(detail.help)] : []),
  ];
  const secondary = matcher && [{ span: headOf(macro.id), text: "when calling this macro" }];
  const fatal = detail.isFatal || matcher !== undefined || exceedsRecursionLimit(db, call.id);
  return error(fatal ? "fatal" : "expansion", undefined, message, span, { label: detail.label, secondary, notes });
}

export function checkRules(db: Db, macro: MacroDefinition, findings: Findings): void {
  const rules = macro.form === "procedural" || macro.builtin ? undefined : rulesOf(db, macro.id);
  if (rules === undefined) return;
  for (const { message, detail } of rules instanceof ExpansionError ? [rules] : followErrors(rules)) {
    const { range, label } = detail;
    const span: Span = range
      ? { own: macro.id, start: range.start, end: range.end }
      : { definition: macro.id, show: "item" };
    findings.add(error("expansion", undefined, message, span, { label }));
  }
}
