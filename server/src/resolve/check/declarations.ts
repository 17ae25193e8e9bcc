// The errors of `mod`, of `extern crate` and of restricted visibilities.
import { attributesOf, entriesOf } from "../../expand/attributes.ts";
import { plainName } from "../../expand/hygiene.ts";
import { Kind } from "../../syntax/node-kind.ts";
import type { Node, Tree } from "../../syntax/tree.ts";
import { type DefId, isRoot, unitOf } from "../ids.ts";
import { cfgOf, crateOf, type Db, readFile } from "../inputs.ts";
import { moduleAround, scopeAround } from "../items/ancestry.ts";
import type { ExternCrateDefinition, MacroDefinition, MacroKind, ModuleDefinition } from "../items/definition.ts";
import { cannotRead, missingFileReason, moduleFile, shownPath } from "../items/module-files.ts";
import { pathOfNode, segmentTokens, writtenVisibility } from "../items/simple-paths.ts";
import { placeOf } from "../items/units.ts";
import { isVague } from "../names/binding.ts";
import { describeTarget, spellPath, spellSegment } from "../names/describe.ts";
import { externCrateRoot, memberSeenFrom } from "../names/members.ts";
import { isKeyword, walkPath } from "../names/paths.ts";
import { ancestorNamed } from "../names/visibility.ts";
import { headOf, type Span, spanIn, tokenSpan } from "../spans.ts";
import { finalStage } from "../stage.ts";
import { error, type Finding, type Findings, help, note } from "./findings.ts";
import { segmentError } from "./path-errors.ts";

export function moduleError(db: Db, module: ModuleDefinition): Finding | undefined {
  const crate = crateOf(db, module.id);
  const { path, problem, candidates = [] } = moduleFile(db, module.id);
  const span: Span = { definition: module.id, show: "item" };
  const name = spellSegment(module.name);
  const shown = (file: string) => shownPath(crate, file);
  const [flat, nested] = candidates.map((file) => `"${shown(file)}"`);
  switch (problem) {
    case "not-found":
      return error("expansion", "E0583", `file not found for module \`${name}\``, span, {
        notes: [
          help(`to create the module \`${name}\`, create file ${flat} or ${nested}`),
          note(
            `if there is a \`mod ${name}\` elsewhere in the crate already, import it with \`use crate::...\` instead`,
          ),
        ],
      });
    case "ambiguous":
      return error("expansion", "E0761", `file for module \`${name}\` found at both ${flat} and ${nested}`, span, {
        notes: [help("delete or rename one of them to remove the ambiguity")],
      });
    case "in-block":
      return error(
        "expansion",
        undefined,
        "cannot declare a file module inside a block unless it has a path attribute",
        span,
      );
    case "circular":
      return error("expansion", undefined, `circular modules: ${candidates.map(shown).join(" -> ")}`, span);
    case undefined: {
      const content = readFile(db, crate, path ?? "");
      if (content.kind === "text" || (content.kind === "missing" && crate.buildScriptUnknown)) return undefined;
      const reason = content.kind === "missing" ? missingFileReason : content.reason;
      return error("fatal", undefined, cannotRead(crate, path ?? "", reason), span);
    }
  }
}

const procMacroAttributes: Readonly<Record<MacroKind, string>> = {
  macro: "proc_macro",
  "attribute-macro": "proc_macro_attribute",
  "derive-macro": "proc_macro_derive",
};

export function procMacroError(db: Db, macro: MacroDefinition): Finding | undefined {
  const { unit, place } = placeOf(db, macro.id);
  const isPublic = writtenVisibility(unit.tree, place.node) === "pub";
  if (isPublic && isRoot(macro.parent)) return undefined;
  const rule = isPublic ? "currently reside in the root of the crate" : "be `pub`";
  const message = `functions tagged with \`#[${procMacroAttributes[macro.kind]}]\` must ${rule}`;
  return error("expansion", undefined, message, headOf(macro.id));
}

export function checkExternCrate(db: Db, item: ExternCrateDefinition, findings: Findings): void {
  const span: Span = { definition: item.id, show: "item" };
  const root = externCrateRoot(db, item);
  // The compiler's own crates are in a nightly sysroot, with no source.
  const private_ = item.crate.startsWith("rustc_") && crateOf(db, item.id).allowsFeatures;
  if (root === undefined && !private_)
    findings.add(
      error("fatal", "E0463", `can't find crate for \`${item.crate}\``, span, { label: "can't find crate" }),
    );
  if (plainName(item.name) === "self")
    findings.add(error("expansion", undefined, "`extern crate self;` requires renaming", span));
  if (item.macroUse && !isRoot(item.parent)) {
    findings.add(error("expansion", "E0468", "an `extern crate` loading macros must be at the crate root", span));
  }
  if (root === undefined || root === "unknown" || !Array.isArray(item.macroUse)) return;
  const { unit, place } = placeOf(db, item.id);
  const written = attributesOf(unit.tree, place.node, cfgOf(crateOf(db, item.id))).filter(
    ({ name }) => name === "macro_use",
  );
  for (const entry of written.flatMap((attribute) => entriesOf(unit.tree.tokens, attribute))) {
    if (!memberSeenFrom(db, item.id, root, entry.name, "macro", finalStage))
      findings.add(error("expansion", "E0469", "imported macro not found", spanIn(unitOf(item.id), entry)));
  }
}

/** The error of a `pub(...)` on something declared in `container`. `unit` is the one that `tree` is of. */
export function visibilityError(db: Db, unit: DefId, tree: Tree, owner: Node, container: DefId): Finding | undefined {
  const node = tree.first(tree.child(owner, Kind.Visibility));
  if (!node) return undefined;
  const path = pathOfNode(tree, node);
  const span = spanIn(unit, tree.range(node));
  if (!path.legacy && !path.global && !isKeyword(path.segments[0] ?? "self")) {
    return error(
      "expansion",
      undefined,
      "relative paths are not supported in visibilities in 2018 edition or later",
      span,
    );
  }
  if (ancestorNamed(db, moduleAround(db, container), path) !== undefined) return undefined;
  const scope = scopeAround(db, container);
  const rooted = isKeyword(path.segments[0]) ? path : { ...path, global: true as const, legacy: true as const };
  const walk = walkPath(db, rooted, { scope, namespace: "type", stage: finalStage, first: () => undefined });
  const segments = segmentTokens(tree, node);
  if (!walk.target)
    return segmentError(db, "expansion", {
      path,
      walk,
      scope,
      segmentSpan: (index) => tokenSpan(unit, segments[index]),
    });
  if (isVague(walk.target)) return undefined;
  if (walk.target.kind === "module")
    return error("expansion", "E0742", "visibilities can only be restricted to ancestor modules", span);
  return error(
    "expansion",
    "E0577",
    `expected module, found ${describeTarget(db, walk.target, scope)} \`${spellPath(path.segments)}\``,
    span,
    { label: "not a module" },
  );
}
