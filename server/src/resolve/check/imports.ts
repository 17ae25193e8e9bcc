// The errors of a `use` item.

import { plainName } from "../../expand/hygiene.ts";
import type { Note } from "../../model/diagnostic.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { type DefId, isRoot, rootOf } from "../ids.ts";
import type { Db } from "../inputs.ts";
import { namesFromRoot, scopeAround } from "../items/ancestry.ts";
import type { ImportDefinition, UseDefinition } from "../items/definition.ts";
import { type UseLeaf, useLeaves } from "../items/simple-paths.ts";
import { definitionOf, unitSyntax } from "../items/units.ts";
import { isKnown, isModuleLike, isVague, type Namespace, namespaces } from "../names/binding.ts";
import { spellPath, spellSegment } from "../names/describe.ts";
import { importDefinition, walkImport } from "../names/imports.ts";
import { isKeyword, type PathWalk } from "../names/paths.ts";
import { isAtLeast, visibilityOf } from "../names/visibility.ts";
import { type Span, spanIn, tokenSpan } from "../spans.ts";
import { error, type Findings, help, importedKey, note } from "./findings.ts";
import { gateError } from "./gates.ts";
import { blamedInCircle, givesUpBefore } from "./import-order.ts";
import { lintFinding } from "./lint-levels.ts";
import {
  accessErrors,
  configuredOut,
  failedImportBehind,
  segmentError,
  segmentFailure,
  similarMember,
  type WalkedPath,
} from "./path-errors.ts";
import { checkShadowing, expandedExportError } from "./shadowing.ts";

/** One part of an "unresolved imports" error. */
interface Unresolved {
  readonly path: string;
  readonly span: Span;
  readonly label: string;
  readonly notes: readonly Note<Span>[];
}

export function checkUse(db: Db, use: UseDefinition, findings: Findings): void {
  const { tree } = unitSyntax(db, use.id);
  const leaves = useLeaves(tree, tree.child(tree.root, Kind.Use));
  const unresolved = new Map<string, Unresolved>();
  let failedGlob = false;
  for (const [index, leaf] of leaves.entries()) {
    const span = spanIn(use.id, tree.range(leaf.node));
    const failure = new ImportCheck(db, importDefinition(db, use.imports[index]), use.id, leaf, span, findings).run();
    failedGlob ||= failure !== undefined && leaf.form === "glob";
    if (failure && !unresolved.has(JSON.stringify(failure.span))) unresolved.set(JSON.stringify(failure.span), failure);
  }
  const failures = [...unresolved.values()];
  if (failures.length === 0) return;
  findings.add({
    phase: failedGlob ? "glob" : "import",
    level: "error",
    code: "E0432",
    message: `unresolved import${failures.length > 1 ? "s" : ""} ${failures.map(({ path }) => `\`${path}\``).join(", ")}`,
    primary: failures.map(({ span, label }) => ({ span, text: label })),
    notes: failures.flatMap(({ notes }) => notes),
  });
}

/** Whether a glob import has no module to read. rustc then leaves out every error in signatures and bodies. */
export function globFails(db: Db, glob: ImportDefinition): boolean {
  const walk = walkImport(db, glob, "type");
  const scope = scopeAround(db, glob.parent);
  if (walk.target)
    return (
      walk.target.kind !== "unknown" &&
      (!isModuleLike(walk.target) || walk.target.id === scope) &&
      walk.hidden.length === 0
    );
  const last = walk.steps.length === glob.path.segments.length - 1 && walk.failure !== undefined;
  return last && !failedImportBehind(db, { path: glob.path, walk, scope, segmentSpan: () => tokenSpan(glob.id, 0) });
}

class ImportCheck {
  private readonly scope: DefId;
  /** The index of the last segment that must name a module. */
  private readonly lastModule: number;
  /** The first segment has two meanings, so a failure further on may be that of the wrong one. */
  private isAmbiguous = false;

  constructor(
    private readonly db: Db,
    private readonly import_: ImportDefinition,
    private readonly use: DefId,
    private readonly leaf: UseLeaf,
    private readonly span: Span,
    private readonly findings: Findings,
  ) {
    this.scope = scopeAround(db, import_.parent);
    this.lastModule = import_.path.segments.length - (import_.form === "single" ? 2 : 1);
  }

  run(): Unresolved | undefined {
    const { db, import_, findings } = this;
    const { form, path } = import_;
    this.checkForm();
    if (path.segments.length === 0) return undefined;
    const asType = this.walk("type");
    const { walk } = asType;
    findings.use(walk.steps.slice(0, this.lastModule + 1));
    if (this.lastModule >= 0) this.isAmbiguous = checkShadowing(db, import_, asType, "type", findings);
    const reached =
      walk.steps.length > this.lastModule && (this.lastModule < 0 || isModuleLike(walk.steps[this.lastModule]));
    if (!reached && walk.target?.kind !== "unknown") return this.moduleFailure(asType);
    if (form === "single" || form === "self") return this.checkName(asType);
    findings.count(walk.target);
    for (const finding of accessErrors(db, asType)) findings.add(finding);
    if (walk.hidden.length > 0) findings.used.add(import_.id);
    if (form === "glob" && walk.target?.kind === "trait") this.checkTraitMember();
    if (form === "empty" || walk.target?.id !== this.scope) return undefined;
    return {
      path: `${spellPath(path.segments)}::*`,
      span: this.span,
      label: "cannot glob-import a module into itself",
      notes: [],
    };
  }

  private walk(namespace: Namespace): WalkedPath {
    const { db, import_, scope, leaf, use } = this;
    return {
      path: import_.path,
      walk: walkImport(db, import_, namespace),
      scope,
      segmentSpan: (index) => tokenSpan(use, leaf.segments[index]),
    };
  }

  private checkForm(): void {
    const { import_, leaf, findings, use } = this;
    if (leaf.straySelf >= 0) {
      const span = spanIn(use, { start: leaf.straySelf - 1, end: leaf.straySelf + 1 });
      findings.add(
        error("expansion", "E0429", "`self` imports are only allowed within a { } list", span, {
          notes: [help("consider importing the module directly", span, "")],
        }),
      );
    } else if (
      import_.name !== "" &&
      leaf.name === leaf.segments.at(-1) &&
      isKeyword(import_.path.segments[leaf.segments.length - 1])
    ) {
      findings.add(error("expansion", undefined, "imports need to be explicitly named", this.span));
    }
  }

  private checkTraitMember(): void {
    this.findings.add(gateError(this.db, this.scope, "import_trait_associated_functions", this.span));
  }

  /** An import that fails counts as used, since it has an error of its own. */
  private fail(walked: WalkedPath): boolean {
    const { db, import_, findings } = this;
    findings.used.add(import_.id);
    findings.count(undefined);
    for (const finding of accessErrors(db, walked)) findings.add(finding);
    return !this.isAmbiguous && !this.followsFailedImport(walked);
  }

  /** In a circle of imports each fails through the next, and one of them gets the error. */
  private followsFailedImport(walked: WalkedPath): boolean {
    const { db, import_ } = this;
    const chain = new Set([import_.id]);
    for (let at = walked, id = import_.id; ; ) {
      const behind = failedImportBehind(db, at, id);
      if (behind === undefined) return chain.size > 1;
      if (chain.size === 1 && givesUpBefore(db, import_, walked.walk, importDefinition(db, behind.id))) return false;
      if (chain.has(behind.id)) return behind.id !== import_.id || blamedInCircle(db, [...chain]) !== import_.id;
      id = behind.id;
      chain.add(id);
      const next = importDefinition(db, id);
      at = { ...at, path: next.path, walk: walkImport(db, next, "type"), scope: scopeAround(db, next.parent) };
    }
  }

  private moduleFailure(walked: WalkedPath): Unresolved | undefined {
    const { db, import_, findings } = this;
    if (!this.fail(walked)) return undefined;
    const { index, label: cause, notes } = segmentFailure(db, walked);
    const label = import_.path.segments[index] === "Self" ? "`Self` cannot be used in imports" : cause;
    const keyword = walked.walk.failure === "too-many-supers" || walked.walk.failure === "misplaced-keyword";
    if (index < this.lastModule || keyword) {
      findings.add(segmentError(db, "import", walked));
      return undefined;
    }
    const span = walked.segmentSpan(index);
    const similar = walked.walk.failure ? similarMember(db, walked, ["type"], isModuleLike) : undefined;
    const advice = similar ? [help("a similar name exists in the module", span, similar.name)] : [];
    return { path: spellPath(import_.path.segments.slice(0, index + 1)), span, label, notes: [...notes, ...advice] };
  }

  private checkName(asType: WalkedPath): Unresolved | undefined {
    const { db, import_, findings } = this;
    const last = import_.path.segments.length - 1;
    const visibility = visibilityOf(db, import_);
    const isVisible = ({ target, hidden }: PathWalk) => target !== undefined && !hidden.includes(last);
    const found: { namespace: Namespace; walked: WalkedPath }[] = [];
    const reexports = ({ walk }: WalkedPath) =>
      isVisible(walk) && (isAtLeast(walk.target?.visibility, visibility) || this.isExternCrate(walk));
    for (const namespace of import_.form === "self" ? (["type"] as const) : namespaces) {
      // Looking among a crate's macros may expand all of it, so that is done only where the answer matters.
      if (namespace === "macro" && found.some(({ walked: each }) => reexports(each) && isKnown(each.walk.target)))
        break;
      const walked = namespace === "type" ? asType : this.walk(namespace);
      if (walked.walk.target) found.push({ namespace, walked });
    }
    if (found.length === 0) return this.nameFailure(asType);
    const visible = found.filter(({ walked }) => isVisible(walked.walk));
    findings.count((found.find(({ walked }) => walked.walk.target?.kind !== "unknown") ?? found[0]).walked.walk.target);
    for (const { namespace, walked } of visible.length > 0 ? visible : found.slice(0, 1)) {
      const { steps, target, hidden } = walked.walk;
      findings.use(steps);
      if (last === 0) checkShadowing(db, import_, walked, namespace, findings);
      for (const finding of accessErrors(db, walked)) findings.add(finding);
      if (hidden.length > 0) findings.used.add(import_.id);
      if (target?.kind === "macro") findings.used.add(importedKey(target.id));
      if (target?.kind.startsWith("associated")) this.checkTraitMember();
      if (namespace === "macro") findings.add(expandedExportError(db, import_.id, walked, () => this.span));
      if (visibility === undefined && this.isExternCrate(walked.walk) && target?.visibility !== undefined) {
        const message = `extern crate \`${spellSegment(import_.path.segments[last])}\` is private and cannot be re-exported`;
        const finding = lintFinding(db, import_.id, "pub_use_of_private_extern_crate", message, [this.span]);
        findings.add(finding && { ...finding, code: "E0365" });
      }
    }
    const narrow = visible.at(-1);
    if (narrow && !visible.some(({ walked }) => reexports(walked) || walked.walk.hidden.length > 0))
      this.reexportError(narrow.namespace, narrow.walked.walk);
    return undefined;
  }

  private isExternCrate({ target }: PathWalk): boolean {
    return target?.via?.length === 1 && definitionOf(this.db, target.via[0]).kind === "extern-crate";
  }

  private reexportError(namespace: Namespace, { target }: PathWalk): void {
    const { db, import_, span } = this;
    if (target === undefined || isVague(target)) return;
    const name = import_.form === "self" ? "self" : spellSegment(import_.path.segments.at(-1) ?? "");
    const inCrate = target.visibility === rootOf(import_.id) && visibilityOf(db, import_) === undefined;
    const message = inCrate
      ? `\`${name}\` is only public within the crate, and cannot be re-exported outside`
      : `\`${name}\` is private, and cannot be re-exported`;
    if (namespace === "type") {
      const label = `re-export of ${inCrate ? "crate public" : "private"} \`${name}\``;
      this.findings.add(
        error("import", "E0365", message, span, {
          label,
          notes: [note(`consider declaring type or module \`${name}\` with \`pub\``)],
        }),
      );
      return;
    }
    const advice =
      target.kind === "macro" && !target.via
        ? help("consider adding a `#[macro_export]` to the macro in the imported module", {
            definition: target.id,
            show: "item",
          })
        : note(`consider marking \`${name}\` as \`pub\` in the imported module`, span);
    this.findings.add(error("import", "E0364", message, span, { notes: [advice] }));
  }

  private nameFailure(walked: WalkedPath): Unresolved | undefined {
    const { db, import_, span } = this;
    const { segments } = import_.path;
    if (!this.fail(walked)) return undefined;
    if (walked.walk.failure !== "missing") {
      this.findings.add(segmentError(db, "import", walked));
      return undefined;
    }
    const name = spellSegment(segments[segments.length - 1]);
    const { searched } = walked.walk;
    const inModule = searched !== undefined && searched !== "extern-prelude";
    const place = inModule && !isRoot(searched) ? `\`${spellPath(namesFromRoot(db, searched))}\`` : "the root";
    const similar = similarMember(db, walked, ["type", "value"]);
    const advice = similar
      ? [help("a similar name exists in the module", walked.segmentSpan(segments.length - 1), plainName(similar.name))]
      : [];
    const label = inModule || name === "Self" ? `no \`${name}\` in ${place}` : `no external crate \`${name}\``;
    return { path: spellPath(segments), span, label, notes: [...configuredOut(db, walked), ...advice] };
  }
}
