// Runs attributes and derives, and proc macros of every kind.
import { type Attribute, attributesOf, entriesOf } from "../../expand/attributes.ts";
import { ExpansionError, TokenWriter } from "../../expand/expansion.ts";
import { itemInput } from "../../expand/item-input.ts";
import { fromProcTokens, toProcTokens } from "../../expand/proc-macro-tokens.ts";
import type { ProcToken } from "../../model/host.ts";
import { parse } from "../../syntax/parse.ts";
import { Depth } from "../../syntax/parser.ts";
import { Token } from "../../syntax/token-kind.ts";
import type { TokenRange, Tokens } from "../../syntax/tokens.ts";
import type { Tree } from "../../syntax/tree.ts";
import { cfgOf, crateOf, type Db } from "../inputs.ts";
import type { CallDefinition, MacroDefinition } from "../items/definition.ts";
import type { Binding } from "../names/binding.ts";
import { builtinName, macroDefinition } from "./call-state.ts";
import type { Output } from "./expand-call.ts";

/** An attribute's or a derive's item, and the attribute or the entry of the derive list that is the call. */
export function attributeSyntax(
  db: Db,
  call: CallDefinition,
  input: Tokens,
  depth = Depth.Outline,
): { tree: Tree; written: Attribute } {
  const tree = parse(input, "items", depth);
  const attribute = attributesOf(tree, tree.first(tree.root), cfgOf(crateOf(db, call.id)))[call.attribute ?? 0];
  return { tree, written: call.entry === undefined ? attribute : entriesOf(input, attribute)[call.entry] };
}

/** The tokens of a call's path, among the call's own. */
export function pathRange(db: Db, call: CallDefinition, input: Tokens): TokenRange {
  return call.wants === "macro"
    ? { start: 0, end: input.mate(input.count - 1) - 1 }
    : attributeSyntax(db, call, input).written.path;
}

export function expandAttribute(db: Db, call: CallDefinition, macro: Binding, input: Tokens): Output {
  const crate = crateOf(db, call.id);
  const index = call.attribute ?? 0;
  const isDerive = call.wants === "derive-macro";
  const untouched: Output = isDerive ? {} : { expansion: { tokens: input }, handled: index + 1 };
  const name = isDerive ? undefined : builtinName(db, macro);
  if (name === "test" || name === "bench" || name === "test_case") return crate.isTest ? untouched : {};
  if (name === "derive" || name === "derive_const") return asPlainDerive(input, pathRange(db, call, input), index);
  const definition = macroDefinition(db, macro);
  if (definition?.form !== "procedural" || definition.kind !== call.wants)
    return { ...untouched, unknown: macro.kind === "unknown" };
  const { tree, written } = attributeSyntax(db, call, input, crate.frozen ? Depth.Outline : Depth.Full);
  // A macro would only complain of half-typed code, which is better served as it stands.
  if (tree.errors.length > 0) return { ...untouched, unknown: true };
  const keep = (attribute: Attribute, at: number) => at > index || (at < index && attribute.name !== "derive");
  const item = itemInput(tree, tree.first(tree.root), cfgOf(crate), isDerive, keep);
  const { start, end } = written.arguments ?? { start: 0, end: 0 };
  const options = isDerive ? undefined : toProcTokens({ tokens: input }, start, end);
  const output = runProcMacro(
    db,
    call,
    definition,
    input,
    written.start,
    toProcTokens(item, 0, item.tokens.count),
    options,
  );
  return output.expansion ? output : { ...untouched, ...output };
}

/** `derive` under another name or by a longer path. */
function asPlainDerive(input: Tokens, path: TokenRange, index: number): Output {
  const writer = new TokenWriter(input.context(path.start));
  writer.copy({ tokens: input }, 0, path.start);
  writer.push(Token.Identifier, "derive", path.start);
  writer.copy({ tokens: input }, path.end, input.count);
  return { expansion: writer.finish(), handled: index };
}

/** `site` is the token of the call that the macro's own tokens take their hygiene from. */
export function runProcMacro(
  db: Db,
  call: CallDefinition,
  macro: MacroDefinition,
  input: Tokens,
  site: number,
  tokens: readonly ProcToken[],
  attribute?: readonly ProcToken[],
): Output {
  const { procMacroLibrary: library, edition } = crateOf(db, macro.id);
  if (library === undefined) return { unknown: true };
  const answer = db.context.expandProcMacro({
    library,
    name: macro.name,
    input: tokens,
    attribute,
    env: crateOf(db, call.id).env,
  });
  switch (answer.kind) {
    case "tokens":
      if (answer.transient) db.markTransient();
      return {
        expansion: fromProcTokens(answer.tokens, {
          input,
          callSite: input.context(site),
          mark: { call: call.id, macro: macro.id },
          edition,
        }),
      };
    case "panicked": {
      const what = { macro: "proc macro", "attribute-macro": "custom attribute", "derive-macro": "proc-macro derive" }[
        macro.kind
      ];
      return { unknown: true, error: new ExpansionError(`${what} panicked`, { help: `message: ${answer.message}` }) };
    }
    case "unavailable":
      db.markTransient();
      return { unknown: true };
  }
}
