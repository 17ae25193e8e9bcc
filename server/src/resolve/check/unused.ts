// The `unused_imports` and `unused_macros` lints.

import { attributeRange, attributesOf, findAttribute } from "../../expand/attributes.ts";
import { plainName } from "../../expand/hygiene.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { spellTokens } from "../../syntax/print.ts";
import type { TokenRange } from "../../syntax/tokens.ts";
import { type DefId, isRoot, sameCrate, unitOf } from "../ids.ts";
import { cfgOf, crateOf, type Db, fileInput } from "../inputs.ts";
import { namesFromRoot, scopeAround } from "../items/ancestry.ts";
import type { Definition, ImportDefinition, UseDefinition } from "../items/definition.ts";
import { definitionOf, placeOf, type Unit } from "../items/units.ts";
import { namespaces } from "../names/binding.ts";
import { spellPath, spellSegment } from "../names/describe.ts";
import { importDefinition, importedBinding, walkImport } from "../names/imports.ts";
import { globReach } from "../names/listing.ts";
import { externCrateRoot, memberOf } from "../names/members.ts";
import { visibilityOf } from "../names/visibility.ts";
import { nameOf, type Span, spanIn, unitRange } from "../spans.ts";
import { type Finding, help } from "./findings.ts";
import { atLintLevel, lintFinding, overruledLevels } from "./lint-levels.ts";
import { fileReport } from "./report.ts";
import { isExported, type Usage } from "./usage.ts";

export type UsageOf = (db: Db, definition: Definition, file: DefId) => Usage;

export function unusedIn(db: Db, file: DefId, usageOf: UsageOf): Finding[] {
  return fileReport(db, file).lintable.flatMap((id): Finding[] => {
    const definition = definitionOf(db, id);
    const lint = definition.kind === "macro" ? "unused_macros" : "unused_imports";
    // The level comes first: it is cheaper than a search of the crate.
    const level = isFromForeignMacro(db, id) ? undefined : atLintLevel(db, id, lint);
    if (!level) return [];
    const others = [
      ...(level.level === "error" ? overruledLevels(db, id, lint) : []),
      ...(definition.kind === "use"
        ? definition.imports.flatMap((import_) => narrowGlobWarning(db, import_) ?? [])
        : []),
    ];
    const unneeded: Unused[] = [];
    const found = unused(db, definition, (candidate) => {
      const usage = usageOf(db, candidate, file);
      if (usage === "unneeded") unneeded.push(unneededImport(db, candidate.id));
      return usage !== "unused";
    });
    const findings = [...(found ? [found] : []), ...unneeded].map(({ message, spans, advice }): Finding => {
      const primary = spans.map((span) => ({ span }));
      const notes = [...level.notes, ...(advice ? [help(advice)] : [])];
      return { phase: "lint", level: level.level, code: lint, message, primary, notes, unnecessary: true };
    });
    return [...others, ...findings];
  });
}

/** What another crate's macro wrote is not the user's to tidy. */
function isFromForeignMacro(db: Db, id: DefId): boolean {
  const { unit, place } = placeOf(db, id);
  const macro = unit.tree.tokens.context(place.end - 1).mark?.macro;
  return macro !== undefined && !sameCrate(macro as DefId, id);
}

interface Unused {
  readonly message: string;
  readonly spans: readonly Span[];
  readonly advice?: string;
}

function unused(db: Db, definition: Definition, isUsed: (definition: Definition) => boolean): Unused | undefined {
  if (definition.kind === "use") return unusedImports(db, definition, isUsed);
  if (definition.visibility === "pub") return undefined;
  if (definition.kind === "macro") {
    if (plainName(definition.name).startsWith("_") || definition.builtin || isUsed(definition)) return undefined;
    return { message: `unused macro definition: \`${spellSegment(definition.name)}\``, spans: [nameOf(definition.id)] };
  }
  if (definition.kind !== "extern-crate" || definition.macroUse !== "all") return undefined;
  const root = externCrateRoot(db, definition);
  if (root === undefined || root === "unknown" || isUsed(definition)) return undefined;
  const { unit, place } = placeOf(db, definition.id);
  const attribute = findAttribute(attributesOf(unit.tree, place.node, cfgOf(crateOf(db, definition.id))), "macro_use");
  if (attribute === undefined) return undefined;
  return {
    message: "unused `#[macro_use]` import",
    spans: [spanIn(unit.id, attributeRange(unit.tree, attribute))],
  };
}

function unusedImports(db: Db, use: UseDefinition, isUsed: (definition: Definition) => boolean): Unused | undefined {
  const idle = use.imports
    .map((id) => importDefinition(db, id))
    .filter((import_) => {
      if (import_.isPrelude || bringsEntryPoint(db, import_) || linksCrate(db, import_)) return false;
      const kind = import_.form === "empty" ? undefined : importedBinding(db, import_.id, "type")?.kind;
      if (kind === "unknown") return false;
      // Exporting something as `_` is of use only for a trait.
      const pointless = import_.name === "_" && kind !== "trait" && kind !== "trait-alias";
      if (isReexport(db, import_) && !pointless) return false;
      return import_.form === "empty" || !isUsed(import_);
    });
  if (idle.length === 0) return undefined;
  const places = idle.map(({ id }) => placeOf(db, id));
  const texts = places.map(({ unit, place }) => `\`${writtenText(db, unit, place)}\``).sort();
  const listed = texts.length < 3 ? texts.join(" and ") : `${texts.slice(0, -1).join(", ")}, and ${texts.at(-1)}`;
  const plural = idle.length > 1 ? "s" : "";
  return {
    message: `unused import${plural}: ${listed}`,
    spans: places.map(({ place }) => spanIn(unitOf(use.id), place)),
    advice: idle.length === use.imports.length ? "remove the whole `use` item" : `remove the unused import${plural}`,
  };
}

/** rustc reports these after type checking, each on its own, and at its path alone. */
function unneededImport(db: Db, id: DefId): Unused {
  const { unit, place } = placeOf(db, id);
  const range = unit.tree.range(unit.tree.child(place.node, Kind.Path) || place.node);
  return { message: `unused import: \`${writtenText(db, unit, range)}\``, spans: [spanIn(unit.id, range)] };
}

/** Whether other crates can use an import. A `pub use` of something less public shows them nothing. */
function isReexport(db: Db, import_: ImportDefinition): boolean {
  if (import_.visibility !== "pub" || !isExported(db, scopeAround(db, import_.parent))) return false;
  if (import_.form === "empty") return true;
  if (import_.form === "glob") return globReach(db, import_.id) === "full";
  return namespaces.some((namespace) => {
    const binding = importedBinding(db, import_.id, namespace);
    return binding !== undefined && binding.visibility === undefined;
  });
}

/** `use dependency as _;` is how a crate is linked for its side effects. */
function linksCrate(db: Db, import_: ImportDefinition): boolean {
  const target = import_.name === "_" ? walkImport(db, import_, "type").target : undefined;
  return target?.kind === "module" && isRoot(target.id) && target.via === undefined;
}

/** A program's `main` may be imported into its root. */
function bringsEntryPoint(db: Db, { id, parent }: ImportDefinition): boolean {
  if (!isRoot(parent) || ["lib", "proc-macro"].includes(crateOf(db, id).kind)) return false;
  return memberOf(db, parent, "main", "value")?.via?.[0] === id;
}

/** rustc quotes the source, which for a macro's output may be the macro's own text. */
function writtenText(db: Db, unit: Unit, range: TokenRange): string {
  const { file, start, end } = unitRange(db, unit, range);
  const content = fileInput(db, file);
  return content.kind === "text" ? content.text.slice(start, end) : spellTokens(unit.tree.tokens, range);
}

function narrowGlobWarning(db: Db, id: DefId): Finding | undefined {
  const glob = importDefinition(db, id);
  if (glob.form !== "glob" || glob.visibility === undefined || globReach(db, id) !== "narrower") return undefined;
  const reach = visibilityOf(db, glob);
  const restriction = reach && (isRoot(reach) ? "(crate)" : `(in crate::${spellPath(namesFromRoot(db, reach))})`);
  const message = `glob import doesn't reexport anything with visibility \`pub${restriction ?? ""}\` because no imported item is public enough`;
  return lintFinding(db, id, "unused_imports", message, [{ definition: id, show: "item" }]);
}
