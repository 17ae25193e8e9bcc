// Everything found in a definition and all that it holds, gathered by file. It holds no offsets.
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { Kind } from "../../syntax/node-kind.ts";
import { spellTokens } from "../../syntax/print.ts";
import { isWord } from "../../syntax/token-kind.ts";
import { none } from "../../syntax/tree.ts";
import { type DefId, expansionDepth, isBlockId, isCallId, isRoot, sameCrate } from "../ids.ts";
import type { Db } from "../inputs.ts";
import { hasOwnFile } from "../items/ancestry.ts";
import { type Definition, isItemDefinition, isMacroDefinition } from "../items/definition.ts";
import { definitionOf, summaryOf, type Unit, unitSyntax } from "../items/units.ts";
import { resolveItem } from "../late/resolve-item.ts";
import { callCost, callLimit } from "../macros/call-state.ts";
import { headOf, type Span, spanIn } from "../spans.ts";
import { checkExternCrate, moduleError, procMacroError, visibilityError } from "./declarations.ts";
import { checkDuplicates, checkExport } from "./duplicates.ts";
import { error, type Finding, Findings } from "./findings.ts";
import { featureErrors, gateError, isSoftGate, typeAliasGate } from "./gates.ts";
import { checkUse } from "./imports.ts";
import { checkCall, checkRules } from "./macro-calls.ts";
import { predicateErrors } from "./predicates.ts";

/** The names of methods and associated items that an item looks for through the traits of one scope. */
export interface AssociatedUse {
  readonly item: DefId;
  readonly scope: DefId;
  readonly names: readonly string[];
}

export interface Report {
  readonly errors: readonly Finding[];
  readonly used: readonly string[];
  readonly associated: readonly AssociatedUse[];
  /** The words of items with syntax errors, any of which may be a use. */
  readonly mentioned: readonly string[];
  readonly unsure: boolean;
  /** The `use` items, macros and `extern crate` items that could be unused. */
  readonly lintable: readonly DefId[];
  /** The declarative macros outside bodies. */
  readonly macros: readonly DefId[];
  /** The code that `cfg` removed, with the predicate. */
  readonly inactive: readonly { readonly span: Span; readonly reason: string }[];
  readonly paths: number;
  readonly unknownPaths: number;
  /** How many macro calls there were; past the limit if checking was given up. */
  readonly calls: number;
}

/** For a module with a file, or an `include!`: all in that file, and in the output of its macro calls. */
export const fileReport = defineQuery<Host, DefId, Report>({
  name: "fileReport",
  result: "data",
  compute(db, id) {
    const builder = new ReportBuilder(db);
    if (!isCallId(id)) builder.errors.push(...duplicatesIn(db, id));
    if (isRoot(id)) builder.errors.push(...featureErrors(db, unitSyntax(db, id)));
    builder.unit(unitSyntax(db, id));
    return builder.finish();
  },
});

/** One is kept for each item and for each call outside a body, so an edit redoes only the one that it is in. */
const definitionReport = defineQuery<Host, DefId, Report>({
  name: "report",
  result: "data",
  compute(db, id) {
    const builder = new ReportBuilder(db);
    builder.definition(definitionOf(db, id));
    return builder.finish();
  },
});

const duplicatesIn = defineQuery<Host, DefId, readonly Finding[]>({
  name: "duplicates",
  result: "data",
  compute(db, id) {
    const findings = new Findings();
    checkDuplicates(db, definitionOf(db, id), findings);
    return findings.errors;
  },
});

const containerKinds: ReadonlySet<string> = new Set(["block", "enum", "trait", "impl"]);

class ReportBuilder extends Findings {
  private readonly associated: AssociatedUse[] = [];
  private readonly mentioned = new Set<string>();
  private readonly lintable: DefId[] = [];
  private readonly macros: DefId[] = [];
  private readonly inactive: Report["inactive"][number][] = [];
  private calls = 0;

  constructor(private readonly db: Db) {
    super();
  }

  finish(): Report {
    const { errors, associated, unsure, lintable, macros, inactive, paths, unknownPaths, calls } = this;
    return {
      errors,
      used: [...this.used],
      associated,
      mentioned: [...this.mentioned],
      unsure,
      lintable,
      macros,
      inactive,
      paths,
      unknownPaths,
      calls,
    };
  }

  unit(unit: Unit): void {
    const { db } = this;
    const { id, tree } = unit;
    // The limit is for each outermost call: a file may have any number of them.
    const outermost = unit.file !== undefined || expansionDepth(id) === 0;
    this.syntax(unit);
    this.errors.push(...predicateErrors(unit));
    for (const [node, attribute] of unit.inactive) {
      this.inactive.push({
        span: spanIn(id, tree.range(node)),
        reason: spellTokens(tree.tokens, attribute.arguments ?? attribute),
      });
    }
    for (const definition of summaryOf(db, id).definitions) {
      const { kind } = definition;
      if (kind === "import" || kind === "variant") continue;
      if (outermost) this.calls = 0;
      if (typeof definition.visibility === "object")
        this.add(visibilityError(db, id, tree, unit.places.get(definition.id)?.node ?? none, definition.parent));
      if (containerKinds.has(kind) || (kind === "module" && !hasOwnFile(definition)))
        this.errors.push(...duplicatesIn(db, definition.id));
      if (kind === "call" ? definition.position === "items" : kind === "use" || isItemDefinition(definition))
        this.merge(definitionReport(db, definition.id));
      else this.definition(definition);
      if (this.calls > callLimit && !outermost) return;
    }
  }

  definition(definition: Definition): void {
    const { db } = this;
    const { id } = definition;
    if (definition.kind === "use") {
      const broken = this.syntax(unitSyntax(db, id));
      if (!broken) this.lintable.push(id);
      checkUse(db, definition, this);
    } else if (definition.kind === "call") this.call(definition);
    else if (definition.kind === "module" && !definition.inline) this.add(moduleError(db, definition));
    else if (definition.kind === "extern-crate") {
      checkExternCrate(db, definition, this);
      if (definition.macroUse) this.lintable.push(id);
    } else if (isMacroDefinition(definition)) {
      checkRules(db, definition, this);
      if (definition.form === "procedural") this.add(procMacroError(db, definition));
      else if (!isBlockId(definition.parent)) this.macros.push(id);
      if (definition.exported) checkExport(db, definition, this);
      else if (definition.form !== "procedural") this.lintable.push(id);
    } else if (isItemDefinition(definition)) {
      this.item(id);
      if (definition.kind === "type-alias") this.add(typeAliasGate(db, definition));
    }
  }

  private call(call: Definition & { kind: "call" }): void {
    const { db } = this;
    if (!checkCall(db, call, this)) return;
    this.calls += callCost(db, call.id);
    const unit = unitSyntax(db, call.id);
    if (unit.file || this.calls > callLimit) return;
    const errorCount = this.errors.length;
    this.unit(unit);
    // An attribute macro that did not run might have made anything of its item.
    if (unit.call?.unknown) this.errors.length = errorCount;
    if (this.calls > callLimit && !this.errors.some(({ phase }) => phase === "fatal")) {
      this.add(error("fatal", undefined, `this macro call leads to more than ${callLimit} others`, headOf(call.id)));
    }
  }

  private item(id: DefId): void {
    const { db } = this;
    const unit = unitSyntax(db, id);
    const names = resolveItem(db, id);
    this.merge({
      ...names.findings,
      used: [...names.findings.used],
      errors: unit.tree.errors.length > 0 ? [] : names.findings.errors,
    });
    for (const [scope, found] of names.associated) this.associated.push({ item: id, scope, names: [...found] });
    this.unit(unit);
  }

  /** Reports what the parser found in a macro's output. A file's own errors come from a parse of all of it. */
  private syntax({ id, tree, file, inactive }: Unit): boolean {
    const { db } = this;
    const { tokens } = tree;
    const body = tree.child(tree.first(tree.root), Kind.Block);
    for (const { code, message, label, start, end } of file || expansionDepth(id) === 0 ? [] : tree.errors) {
      if (isCallId(id) || (body && start > tree.start(body)))
        this.add(error("expansion", code, inExpansionWords(message), spanIn(id, { start, end }), { label }));
    }
    for (const gate of tree.gates) {
      const macro = tokens.context(gate.start).mark?.macro as DefId | undefined;
      // Another crate's macro, or the compiler's, may be allowed what the user is not.
      if (macro && (!sameCrate(macro, id) || gate.feature === "builtin_syntax")) continue;
      const removed = [...inactive.keys()].some(
        (node) => tree.start(node) <= gate.start && gate.start < tree.end(node),
      );
      if (!(removed && isSoftGate(gate))) this.add(gateError(db, id, gate.feature, spanIn(id, gate)));
    }
    if (tree.errors.length === 0 || file) return false;
    for (let index = 0; index < tokens.count; index++)
      if (isWord(tokens.kind(index))) this.mentioned.add(tokens.text(index));
    return true;
  }

  private merge(report: Partial<Report> & Pick<Report, "errors" | "used" | "unsure" | "paths" | "unknownPaths">): void {
    for (const finding of report.errors) this.errors.push(finding);
    for (const id of report.used) this.used.add(id);
    for (const use of report.associated ?? []) this.associated.push(use);
    for (const word of report.mentioned ?? []) this.mentioned.add(word);
    for (const id of report.lintable ?? []) this.lintable.push(id);
    for (const id of report.macros ?? []) this.macros.push(id);
    for (const range of report.inactive ?? []) this.inactive.push(range);
    this.unsure ||= report.unsure;
    this.paths += report.paths;
    this.unknownPaths += report.unknownPaths;
    this.calls += report.calls ?? 0;
  }
}

function inExpansionWords(message: string): string {
  return message.replace(/^(.*), found `<eof>`$/, "macro expansion ends with an incomplete expression: $1");
}
