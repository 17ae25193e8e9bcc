// Runs the macro of one call, and parses and lowers its output.

import { dirname } from "node:path";
import {
  type BuiltinEnvironment,
  expandBuiltin,
  includedPath,
  isCall,
  isValueMacro,
  UnknownValue,
} from "../../expand/builtin-macros.ts";
import { argumentsOf, type DeclarativeMacro, expandDeclarative } from "../../expand/declarative.ts";
import { type Expansion, ExpansionError } from "../../expand/expansion.ts";
import { applyMark, plainName } from "../../expand/hygiene.ts";
import { toProcTokens } from "../../expand/proc-macro-tokens.ts";
import { readRules } from "../../expand/rules.ts";
import type { Crate } from "../../model/crate-graph.ts";
import type { Host } from "../../model/host.ts";
import { defineQuery } from "../../query/query.ts";
import { lex } from "../../syntax/lexer.ts";
import { parse } from "../../syntax/parse.ts";
import { Depth } from "../../syntax/parser.ts";
import { rootContexts, type Tokens } from "../../syntax/tokens.ts";
import { crateIdOf, type DefId, isCallId, unitOf } from "../ids.ts";
import { cfgOf, crateOf, type Db, fileExists, readFile } from "../inputs.ts";
import { fileModuleOf, moduleAround, namesFromRoot, scopeAround } from "../items/ancestry.ts";
import type { CallDefinition, Definition } from "../items/definition.ts";
import { lower } from "../items/lower.ts";
import { cannotRead, includedFile, missingFileReason, moduleFile, relativeTo } from "../items/module-files.ts";
import { pathOfRange } from "../items/simple-paths.ts";
import { tokensOf, type Unit } from "../items/units.ts";
import { type Binding, isDefined } from "../names/binding.ts";
import { failedImportOf } from "../names/imports.ts";
import { scopeChain } from "../names/lexical.ts";
import { finalStage, type Stage } from "../stage.ts";
import { expandAttribute, runProcMacro } from "./attribute-calls.ts";
import {
  builtinName,
  callDefinition,
  exceedsRecursionLimit,
  macroDefinition,
  recursionLimit,
  resolveCall,
  walkMacroPath,
} from "./call-state.ts";

/** What running a macro gave. */
export interface Output {
  readonly expansion?: Expansion;
  readonly file?: Unit["file"];
  readonly error?: ExpansionError;
  readonly unknown?: boolean;
  /** The output is the item again, with this many of its attributes dealt with. */
  readonly handled?: number;
}

export function expandCall(db: Db, id: DefId): Unit {
  const call = callDefinition(db, id);
  const crate = crateOf(db, id);
  const input = tokensOf(db, id);
  const { macro, stage } = resolveCall(db, id);
  // A call that adds to no scope holds nothing up, so the calls among its arguments can wait for the last stage.
  const run = new BangCall(db, call, call.position === "items" || call.position === "statements" ? stage : finalStage);
  let output: Output;
  try {
    if (exceedsRecursionLimit(db, id)) throw recursionError(db, call);
    output = call.wants === "macro" ? run.expand(macro, input) : expandAttribute(db, call, macro, input);
  } catch (error) {
    if (!(error instanceof ExpansionError)) throw error;
    output = { error: error instanceof UnknownValue ? undefined : error, unknown: true };
  }
  const { expansion, file, error, unknown = false, handled = 0 } = output;
  const tokens = file?.lexed.tokens ?? expansion?.tokens ?? input.slice(0, 0);
  const entry = tokens.count === 0 && !expansion && !file ? "items" : call.position;
  const tree = parse(tokens, entry, Depth.Outline);
  const attribute = call.wants === "attribute-macro" ? { call, handled } : undefined;
  // After a statement that fails, rustc goes on as if it were not there.
  const declaresNothing = call.position === "statements" && (error || isValueMacro(builtinName(db, macro) ?? ""));
  const incomplete = unknown && !declaresNothing;
  const lowered = lower(tree, { crate, unit: id, container: call.parent, attribute, incomplete });
  return {
    id,
    tree,
    file,
    ...lowered,
    call: { expansion, error, unknown, used: run.used, macro: isDefined(macro) ? macro.id : undefined },
  };
}

/** What a call in an attribute's value comes to, as seen from the definition that has the attribute. */
export function expandBeside(db: Db, { id, parent, after }: Definition, written: Tokens): Tokens | undefined {
  const path = { segments: [] };
  const call = { kind: "call", id, parent, after, name: "", wants: "macro", path, position: "expression" } as const;
  try {
    return new BangCall(db, call, finalStage).expandEagerly(written);
  } catch (error) {
    if (error instanceof ExpansionError) return undefined;
    throw error;
  }
}

function recursionError(db: Db, { id, path }: CallDefinition): ExpansionError {
  const name = path.segments.map((segment) => (segment[0] === "$" ? "$crate" : plainName(segment))).join("::");
  const help = `consider increasing the recursion limit by adding a \`#![recursion_limit = "${recursionLimit(db, id) * 2}"]\` attribute to your crate (\`${crateOf(db, id).name}\`)`;
  return new ExpansionError(`recursion limit reached while expanding \`${name}!\``, { help });
}

/** A declarative macro's rules, or what is wrong with them. */
export const rulesOf = defineQuery<Host, DefId, DeclarativeMacro | ExpansionError>({
  name: "macroRules",
  result: "derived",
  retain: 1024,
  compute(db, id) {
    const tokens = tokensOf(db, id);
    try {
      return { tokens, rules: readRules(tokens), crate: crateIdOf(id) };
    } catch (error) {
      if (error instanceof ExpansionError) return error;
      throw error;
    }
  },
});

/** How many calls may be expanded among the arguments of one built-in macro. */
const eagerLimit = 10_000;

class BangCall {
  readonly used: DefId[] = [];
  private eagerCalls = 0;
  private eagerDepth = 0;

  constructor(
    private readonly db: Db,
    private readonly call: CallDefinition,
    private readonly stage: Stage,
  ) {}

  expand(macro: Binding, input: Tokens): Output {
    const { db, call } = this;
    const name = builtinName(db, macro);
    const definition = macroDefinition(db, macro);
    if (macro.kind !== "macro" && macro.kind !== "builtin-macro") return { unknown: macro.kind === "unknown" };
    if (name === "include") return this.include(includedPath(input, this.environment(macro, input)));
    if (name !== undefined || definition === undefined)
      return { expansion: expandBuiltin(name ?? "", input, this.environment(macro, input)) };
    if (definition.form === "procedural") {
      const { start, end } = argumentsOf(input);
      return runProcMacro(db, call, definition, input, 0, toProcTokens({ tokens: input }, start, end));
    }
    const rules = rulesOf(db, macro.id);
    if (rules instanceof ExpansionError) return { unknown: true };
    const mark = { call: call.id, macro: macro.id, transparency: definition.transparency ?? "semi-transparent" };
    return { expansion: expandDeclarative(rules, input, mark) };
  }

  private environment(macro: Binding, input: Tokens): BuiltinEnvironment {
    const { db, call } = this;
    const crate = crateOf(db, call.id);
    const declared = isDefined(macro) ? macro.id : undefined;
    const mark = { call: call.id, macro: declared ?? crate.id, transparency: "semi-transparent" } as const;
    return {
      crate,
      options: cfgOf(crate),
      library: declared && crateIdOf(declared),
      context: applyMark(rootContexts[2021], mark, input.context(0)),
      modulePath: () => [crate.name, ...namesFromRoot(db, moduleAround(db, call.id))].join("::"),
      requireFile: (written) => {
        const path = crate.frozen ? undefined : this.beside(written);
        if (path !== undefined && !fileExists(db, crate, path)) throw unreadable(crate, path, missingFileReason);
      },
      expandEagerly: (tokens) => this.expandEagerly(tokens),
    };
  }

  expandEagerly(written: Tokens): Tokens | undefined {
    const { db, call } = this;
    if (++this.eagerCalls > eagerLimit || this.eagerDepth > recursionLimit(db, call.id)) throw recursionError(db, call);
    const path = pathOfRange(written, { start: 0, end: argumentsOf(written).start - 1 });
    const { target, steps } = walkMacroPath(db, call, path, "macro", this.stage);
    if (target === undefined) {
      if (this.stage < finalStage || path.segments.length > 1) return undefined;
      const [name] = path.segments;
      const isClaimed = scopeChain(db, scopeAround(db, call.parent), name).some((link) =>
        failedImportOf(db, link.scope, link.name),
      );
      if (isClaimed) return undefined;
      throw new ExpansionError(`cannot find macro \`${plainName(name)}\` in this scope`, {
        range: { start: 0, end: 1 },
      });
    }
    this.used.push(target.id, ...steps.flatMap(({ via }) => via ?? []));
    this.eagerDepth++;
    try {
      const { expansion, file } = this.expand(target, written);
      const tokens = expansion?.tokens ?? file?.lexed.tokens;
      if (tokens === undefined) return undefined;
      const { start, end } = tokens.unwrap({ start: 0, end: tokens.count });
      return isCall(tokens, { start, end }) ? this.expandEagerly(tokens.slice(start, end)) : tokens;
    } catch (error) {
      // Its ranges are of the inner call's tokens, so it is reported at the outer call as a whole.
      if (error instanceof ExpansionError && !(error instanceof UnknownValue))
        throw new ExpansionError(error.message, { isFatal: error.detail.isFatal });
      throw error;
    } finally {
      this.eagerDepth--;
    }
  }

  private include(written: string): Output {
    const { db, call } = this;
    const crate = crateOf(db, call.id);
    const path = this.beside(written);
    const content = readFile(db, crate, path);
    if (content.kind === "text") return { file: { path, lexed: lex(content.text, crate.edition) } };
    throw unreadable(crate, path, content.kind === "missing" ? missingFileReason : content.reason, true);
  }

  private beside(written: string): string {
    return relativeTo(dirname(fileAround(this.db, this.call.id)), written);
  }
}

/** A build script that did not run may have been meant to write the file. */
function unreadable(crate: Crate, path: string, reason: string, isFatal = false): ExpansionError {
  const message = cannotRead(crate, path, reason);
  return crate.buildScriptUnknown ? new UnknownValue(message) : new ExpansionError(message, { isFatal });
}

/** The file of the outermost call that led to this one. */
function fileAround(db: Db, call: DefId): string {
  const module = fileModuleOf(db, call);
  for (let unit = unitOf(call); unit !== module; unit = unitOf(unit)) {
    const included = isCallId(unit) ? includedFile(db, unit) : undefined;
    if (included !== undefined) return included;
  }
  return moduleFile(db, module).path ?? "";
}
