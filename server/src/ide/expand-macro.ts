// The text that the macro call at a place expands to, with the calls in it expanded in turn.
import { ExpansionError, TokenWriter } from "../expand/expansion.ts";
import { unitsOfFile } from "../resolve/file-units.ts";
import { type DefId, isCallId, isRoot, sameCrate, unitOf } from "../resolve/ids.ts";
import { crateOf, type Db } from "../resolve/inputs.ts";
import type { CallDefinition } from "../resolve/items/definition.ts";
import { type Unit, unitSyntax } from "../resolve/items/units.ts";
import { builtinName, callDefinition, outputState, resolveCall } from "../resolve/macros/call-state.ts";
import { isVague } from "../resolve/names/binding.ts";
import { spellSegment } from "../resolve/names/describe.ts";
import { fileRange } from "../resolve/spans.ts";
import { finalStage } from "../resolve/stage.ts";
import { tokenBefore } from "../syntax/lexer.ts";
import { isItem, Kind } from "../syntax/node-kind.ts";
import { parse } from "../syntax/parse.ts";
import { Depth } from "../syntax/parser.ts";
import { Token } from "../syntax/token-kind.ts";
import { rootContexts } from "../syntax/tokens.ts";
import { layOut } from "./layout/layout.ts";
import { holders, holdersOf, occurrencesOf } from "./symbols/occurrences.ts";

export interface ExpandedMacro {
  readonly name: string;
  /** Rust source. Where there is no output to show, a comment that says why. */
  readonly expansion: string;
}

export function expandMacro(db: Db, path: string, offset: number): ExpandedMacro | undefined {
  const call = callAt(db, path, offset);
  return call && { name: spellSegment(call.path.segments.at(-1) ?? ""), expansion: expansionOf(db, call) };
}

/** The innermost call that is written around the offset, or else the attribute macro on the item around it. */
function callAt(db: Db, path: string, offset: number): CallDefinition | undefined {
  const covers = ({ id }: CallDefinition) => {
    const { file, start, end } = fileRange(db, { definition: id, show: "item" });
    return file === path && start <= offset && offset <= end;
  };
  const isMacro = ({ id, wants }: CallDefinition) => resolveCall(db, id).macro.kind === wants;
  for (const id of unitsOfFile(db, path)) {
    const unit = unitSyntax(db, id);
    const token = unit.file ? tokenBefore(unit.file.lexed, offset) : -1;
    const calls = (token < 0 ? [] : occurrencesOf(db, unit, token)).flatMap((at) => {
      const own = holdersOf(at.unit, at.token).map(({ definition }) => definition.id);
      for (let outer = at.unit.id; outer !== id && !isRoot(outer); outer = unitOf(outer)) own.push(outer);
      return own.filter(isCallId).map((call) => callDefinition(db, call));
    });
    const found = calls.find(covers) ?? calls.find((call) => call.wants === "attribute-macro" && isMacro(call));
    if (found) return found;
  }
  return undefined;
}

/** The compiler's macros whose output is no Rust syntax, or is a value that only the compiler works out. */
const opaqueBuiltins: ReadonlySet<string> = new Set(
  `format_args format_args_nl const_format_args asm naked_asm global_asm line column file option_env include_str
  include_bytes concat_bytes`.split(/\s+/),
);

/** Why a call has no output to show, if it has none. */
function obstacle(db: Db, call: CallDefinition): string | undefined {
  const { macro } = resolveCall(db, call.id);
  if (isVague(macro))
    return macro.kind === "unknown" ? "its source or its library is missing" : "no such macro is in scope";
  const builtin = builtinName(db, macro);
  if (macro.kind === "derive-helper" || macro.kind === "builtin-attribute") return "this attribute is not a macro";
  if (builtin && (call.wants === "derive-macro" || opaqueBuiltins.has(builtin))) return "the compiler implements it";
  const outcome = unitSyntax(db, call.id).call;
  if (outcome?.error) return [outcome.error.message, outcome.error.detail.help].filter(Boolean).join("; ");
  if (outcome?.unknown) return "its output is not known; a procedural macro may be turned off or not built";
  return outputState(db, call, finalStage) === "unknown" ? "it leads to too many calls" : undefined;
}

function expansionOf(db: Db, call: CallDefinition): string {
  const refusal = (reason: string) => `// This call cannot be expanded: ${reason.replace(/\s+/g, " ")}.`;
  const reason = obstacle(db, call);
  if (reason !== undefined) return refusal(reason);
  const splicer = new Splicer(db, call.id);
  try {
    splicer.write(unitSyntax(db, call.id));
  } catch (error) {
    if (error instanceof ExpansionError) return refusal(error.message);
    throw error;
  }
  const { tokens } = splicer.writer.finish();
  return layOut(parse(tokens, call.position, Depth.Full), { start: 0, end: tokens.count }, "source");
}

/** How many calls inside the one asked for are expanded. The rest are shown as they are written. */
const nestedCallLimit = 10_000;

const fragmentKinds = { expression: "expr", type: "ty", pattern: "pat" } as const;

/** Writes a unit's tokens with each call in them replaced by its output. Derives stay attributes. */
class Splicer {
  readonly writer = new TokenWriter(rootContexts[2021]);
  private calls = 0;

  constructor(
    private readonly db: Db,
    private readonly site: DefId,
  ) {}

  write(unit: Unit): void {
    const { db } = this;
    let at = 0;
    for (const { definition, start, end } of holders(unit)) {
      if (start < at) continue;
      if (definition.kind === "call" && (definition.wants === "derive-macro" || !this.expands(definition))) continue;
      this.copy(unit, at, start);
      const inner = unitSyntax(db, definition.id);
      const position = definition.kind === "call" ? definition.position : "items";
      const fragment = position === "items" || position === "statements" ? undefined : fragmentKinds[position];
      if (fragment) this.writer.push(Token.OpenInvisible, fragment);
      this.write(inner);
      if (fragment) this.writer.push(Token.CloseInvisible, fragment);
      const isSpare = definition.kind === "call" && !fragment && (position === "items" || needsNoSemicolon(inner));
      at = isSpare && unit.tree.tokens.kind(end) === Token.Semicolon ? end + 1 : end;
    }
    this.copy(unit, at, unit.tree.tokens.count);
  }

  private expands(call: CallDefinition): boolean {
    const isInert = call.wants === "attribute-macro" && outputState(this.db, call, finalStage) === "expanded";
    return ++this.calls <= nestedCallLimit && (isInert || obstacle(this.db, call) === undefined);
  }

  private copy({ tree: { tokens } }: Unit, start: number, end: number): void {
    for (let token = start; token < end; token++) {
      const [kind, text] = [tokens.kind(token), tokens.text(token)];
      const [context, flags] = [tokens.context(token), tokens.flags[token]];
      if (kind !== Token.DollarCrate) this.writer.push(kind, text, token, context, flags);
      else if (sameCrate(text as DefId, this.site)) this.writer.push(Token.Crate, "crate", token, context, flags);
      else this.writer.push(Token.Identifier, crateOf(this.db, text as DefId).name, token, context, flags);
    }
  }
}

function needsNoSemicolon({ tree }: Unit): boolean {
  const last = tree.last(tree.root);
  const isDeclaration = isItem(tree.kind(last)) && tree.kind(last) !== Kind.MacroCall;
  return !last || isDeclaration || tree.tokens.kind(tree.tokens.count - 1) === Token.Semicolon;
}
