// Names that one scope defines twice.

import { plainName } from "../../expand/hygiene.ts";
import { type DefId, isBlockId, isRoot, rootOf, unitOf } from "../ids.ts";
import type { Db } from "../inputs.ts";
import { contentsOf } from "../items/contents.ts";
import type { Definition, MacroDefinition } from "../items/definition.ts";
import { definitionOf } from "../items/units.ts";
import { exportedMacro } from "../macros/exports.ts";
import { isVague, type Namespace, namespaces } from "../names/binding.ts";
import { spellSegment } from "../names/describe.ts";
import { firstBinding } from "../names/members.ts";
import { injectedCrate } from "../names/preludes.ts";
import { fileRange, headOf } from "../spans.ts";
import { finalStage } from "../stage.ts";
import { error, type Finding, type Findings, help, note } from "./findings.ts";

export function checkDuplicates(db: Db, container: Definition, findings: Findings): void {
  if (isRoot(container.id)) checkInjectedCrate(db, container.id, findings);
  for (const [name, definitions] of contentsOf(db, container.id).named) {
    if (definitions.length < 2 || plainName(name) === "_") continue;
    if (container.kind === "impl") {
      if (container.trait)
        for (const again of definitions.slice(1)) findings.add(duplicateMember(definitions[0], again));
      continue;
    }
    const reported = new Set<DefId>();
    for (const namespace of namespaces) {
      // An import is only searched for as a macro if something of its name is surely one, or if it is nothing else.
      const binds = (definition: Definition, wanted: Namespace) => {
        const binding = firstBinding(db, [definition], wanted, finalStage);
        return binding !== undefined && !isVague(binding);
      };
      if (
        namespace === "macro" &&
        definitions.every((definition) => binds(definition, "type") || binds(definition, "value"))
      )
        continue;
      const rivals = definitions.filter((definition) => binds(definition, namespace));
      // Items are defined before any import is resolved.
      const first = rivals.find(({ kind }) => kind !== "import") ?? rivals[0];
      for (const other of rivals) {
        const [old, again] = rivals.indexOf(other) < rivals.indexOf(first) ? [other, first] : [first, other];
        if (other === first || reported.has(again.id)) continue;
        reported.add(again.id);
        findings.add(duplicate(db, container.id, namespace, ...inWrittenOrder(db, old, again)));
      }
    }
  }
}

/** rustc blames the one that is written later, and a macro's output is written in that macro. */
function inWrittenOrder(db: Db, old: Definition, again: Definition): [Definition, Definition] {
  if (unitOf(old.id) === unitOf(again.id)) return [old, again];
  const [first, second] = [old, again].map(({ id }) => fileRange(db, headOf(id)));
  return first.file === second.file && first.start > second.start ? [again, old] : [old, again];
}

function checkInjectedCrate(db: Db, root: DefId, findings: Findings): void {
  for (const name of ["std", "core"].filter((crate) => injectedCrate(db, root, crate, "type"))) {
    for (const { kind, id } of contentsOf(db, root, 0).named.get(name) ?? []) {
      if (kind !== "extern-crate") continue;
      const message = `the name \`${name}\` is defined multiple times`;
      findings.add(error("expansion", "E0259", message, headOf(id), { label: `\`${name}\` reimported here` }));
    }
  }
}

/** An exported macro is in its crate's root, with the other exports and with what the root imports. */
export function checkExport(db: Db, macro: MacroDefinition, findings: Findings): void {
  const root = rootOf(macro.id);
  const first = exportedMacro(db, root, macro.name, 0);
  if (first?.kind === "macro" && first.id !== macro.id)
    findings.add(duplicate(db, root, "macro", definitionOf(db, first.id), macro));
  for (const other of contentsOf(db, root, 0).named.get(macro.name) ?? []) {
    const binding = firstBinding(db, [other], "macro", finalStage);
    if (binding && !isVague(binding)) findings.add(duplicate(db, root, "macro", macro, other));
  }
}

function duplicate(db: Db, container: DefId, namespace: Namespace, old: Definition, again: Definition): Finding {
  const name = spellSegment(old.name);
  const isImport = ({ kind }: Definition) => kind === "import" || kind === "extern-crate";
  const imports = [old, again].filter(isImport).length;
  const crates = [old, again].filter(({ kind }) => kind === "extern-crate").length;
  const code =
    crates === 2 ? "E0259" : crates === 1 ? (imports === 2 ? "E0254" : "E0260") : ["E0428", "E0255", "E0252"][imports];
  const oldKind = firstBinding(db, [old], namespace, finalStage)?.kind;
  const what =
    old.kind === "extern-crate"
      ? "extern crate"
      : namespace === "type" && (oldKind === "module" || oldKind === "trait")
        ? oldKind
        : namespace;
  const place = isRoot(container) ? "module" : isBlockId(container) ? "block" : definitionOf(db, container).kind;
  const advice = imports > 0 ? [help("you can use `as` to change the binding name of the import")] : [];
  return error("expansion", code, `the name \`${name}\` is defined multiple times`, headOf(again.id), {
    label: `\`${name}\` ${isImport(again) ? "reimported" : "redefined"} here`,
    secondary: [
      {
        span: headOf(old.id),
        text: `previous ${isImport(old) ? "import" : "definition"} of the ${what} \`${name}\` here`,
      },
    ],
    notes: [note(`\`${name}\` must be defined only once in the ${namespace} namespace of this ${place}`), ...advice],
  });
}

function duplicateMember(old: Definition, again: Definition): Finding | undefined {
  if ((old.kind === "type-alias") !== (again.kind === "type-alias")) return undefined;
  return error(
    "late",
    "E0201",
    `duplicate definitions with name \`${spellSegment(old.name)}\`:`,
    { definition: again.id, show: "item" },
    {
      label: "duplicate definition",
      secondary: [{ span: { definition: old.id, show: "item" }, text: "previous definition here" }],
    },
  );
}
