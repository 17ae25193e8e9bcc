// The function-like macros that the compiler implements. Each writes ordinary syntax with the same names and type.

import type { Crate } from "../model/crate-graph.ts";
import { quote, stringValue, unquote } from "../syntax/literals.ts";
import { fragmentEnd } from "../syntax/parse.ts";
import { spellTokens } from "../syntax/print.ts";
import { isLiteral, isWord, Token } from "../syntax/token-kind.ts";
import type { SyntaxContext, TokenRange, Tokens } from "../syntax/tokens.ts";
import { type CfgOptions, holds } from "./cfg.ts";
import { argumentsOf } from "./declarative.ts";
import { type Expansion, ExpansionError, TokenWriter } from "./expansion.ts";
import { formatNames } from "./format-string.ts";
import { fragmentError } from "./matcher.ts";

export interface BuiltinEnvironment {
  readonly crate: Crate;
  readonly options: CfgOptions;
  /** The id of the crate that declares the macro, where its source is known. */
  readonly library: string | undefined;
  /** The context of the tokens that the macro makes up. */
  readonly context: SyntaxContext;
  modulePath(): string;
  /** Throws if there is no such file beside the call's own. */
  requireFile(written: string): void;
  /** The tokens that a macro call among the arguments comes to in the end, if that can be known. */
  expandEagerly(call: Tokens): Tokens | undefined;
}

/** The macro's value depends on what Ferrule cannot see, such as the user's environment. */
export class UnknownValue extends ExpansionError {}

interface Call {
  readonly tokens: Tokens;
  readonly input: TokenRange;
  readonly writer: TokenWriter;
  readonly environment: BuiltinEnvironment;
}

export const builtinDerives: ReadonlySet<string> = new Set(
  "Clone Copy Debug Default Eq PartialEq Ord PartialOrd Hash From ConstParamTy CoercePointee".split(" "),
);

export const builtinAttributeMacros: ReadonlySet<string> = new Set(
  `derive derive_const test bench test_case global_allocator alloc_error_handler cfg_accessible cfg_eval define_opaque
  contracts_ensures contracts_requires autodiff_forward autodiff_reverse eii unsafe_eii eii_declaration`.split(/\s+/),
);

const macros: Readonly<Record<string, (call: Call) => void>> = {
  assert,
  core_panic: (call) => byEdition(call, "panic"),
  std_panic: (call) => byEdition(call, "panic"),
  unreachable: (call) => byEdition(call, "unreachable"),
  format_args: formatArguments,
  format_args_nl: formatArguments,
  const_format_args: formatArguments,
  asm: assembly,
  naked_asm: assembly,
  global_asm: () => {},
  trace_macros: () => {},
  log_syntax: () => {},
  cfg_select: selectByCfg,
  // A pattern type has the layout and the members of the type that it restricts.
  pattern_type: ({ tokens, input, writer }) => {
    const end = fragmentEnd(tokens, input.start, "ty");
    writer.copy({ tokens }, input.start, typeof end === "number" ? end : input.end);
  },
  cfg: ({ tokens, input, writer, environment }) => writer.write(String(holds(tokens, input, environment.options))),
  line: ({ writer }) => writer.write("0u32"),
  column: ({ writer }) => writer.write("0u32"),
  file: (call) => writeString(call, ""),
  module_path: (call) => writeString(call, call.environment.modulePath()),
  stringify: (call) => writeString(call, spellTokens(call.tokens, call.input)),
  concat: (call) =>
    writeString(
      call,
      expressions(call)
        .map((argument) => literalValue(call, argument))
        .join(""),
    ),
  env: (call) => {
    const name = firstString(call);
    if (!Object.hasOwn(call.environment.crate.env, name)) throw new UnknownValue(`\`${name}\` is not set`);
    writeString(call, call.environment.crate.env[name]);
  },
  option_env: (call) => {
    firstString(call);
    writeLibraryPath(call, "::option::Option::None::<&'static str>");
  },
  include_str: (call) => {
    call.environment.requireFile(firstString(call));
    writeString(call, "");
  },
  include_bytes: (call) => {
    call.environment.requireFile(firstString(call));
    call.writer.write('b""');
  },
  concat_bytes: ({ writer }) => writer.write('b""'),
  compile_error: (call) => {
    throw new ExpansionError(firstString(call));
  },
};

/** Whether the compiler has a function-like macro of this name. */
export function isBuiltinMacro(name: string): boolean {
  return Object.hasOwn(macros, name) || name === "include";
}

/** Whether it is a built-in macro whose output never declares a name. */
export function isValueMacro(name: string): boolean {
  return Object.hasOwn(macros, name) && name !== "cfg_select";
}

export function expandBuiltin(name: string, tokens: Tokens, environment: BuiltinEnvironment): Expansion {
  if (!Object.hasOwn(macros, name)) throw new UnknownValue(`the built-in macro \`${name}\` is not known`);
  const writer = new TokenWriter(environment.context);
  macros[name]({ tokens, input: argumentsOf(tokens), writer, environment });
  return writer.finish();
}

/** The file that an `include!` names, as it is written. */
export function includedPath(tokens: Tokens, environment: BuiltinEnvironment): string {
  return firstString({ tokens, input: argumentsOf(tokens), writer: new TokenWriter(environment.context), environment });
}

/** The comma-separated expressions from `start` on. A comma may also stand inside one, as in `f::<A, B>()`. */
function expressions({ tokens, input }: Call, start = input.start): TokenRange[] {
  const ranges: TokenRange[] = [];
  for (let at = start; at < input.end; ) {
    const end = expressionEnd(tokens, at);
    ranges.push({ start: at, end });
    if (end < input.end && tokens.kind(end) !== Token.Comma) {
      const message = `expected \`,\`, found \`${tokens.text(end)}\``;
      throw new ExpansionError(message, { range: { start: end, end: end + 1 }, label: "expected `,`" });
    }
    at = end + 1;
  }
  return ranges;
}

function expressionEnd(tokens: Tokens, start: number): number {
  // An argument's name may be a keyword.
  const named = isWord(tokens.kind(start)) && tokens.kind(start + 1) === Token.Equals;
  const end = fragmentEnd(tokens, named ? start + 2 : start, "expr");
  if (typeof end === "number") return end;
  throw fragmentError(tokens, end);
}

/** The text of a literal, or of the literal that a macro call comes to. */
function literalValue({ tokens: written, environment }: Call, argument: TokenRange): string {
  let tokens = written;
  let range = tokens.unwrap(argument);
  if (isCall(tokens, range)) {
    const expanded = expandArgument(environment, tokens, range);
    if (expanded === undefined) throw new UnknownValue("an argument could not be expanded");
    tokens = expanded;
    range = tokens.unwrap({ start: 0, end: tokens.count });
  }
  const negative = tokens.kind(range.start) === Token.Minus;
  const { start, end } = negative ? tokens.unwrap({ start: range.start + 1, end: range.end }) : range;
  const kind = tokens.kind(start);
  if (end !== start + 1 || !(isLiteral(kind) || kind === Token.True || kind === Token.False)) {
    throw new ExpansionError("expected a literal", { range: argument });
  }
  const text = tokens.text(start);
  if (kind === Token.String || kind === Token.Char) return unquote(text);
  const digits = text.replaceAll("_", "").replace(text.startsWith("0x") ? /[iu]\w*$/ : /[iuf](\d+|size)$/, "");
  const number =
    kind === Token.Integer && /^(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits) ? BigInt(digits) : digits;
  return `${negative ? "-" : ""}${number}`;
}

/** An error in the inner call is put on the same tokens of the outer one. */
function expandArgument(
  environment: BuiltinEnvironment,
  tokens: Tokens,
  { start, end }: TokenRange,
): Tokens | undefined {
  try {
    return environment.expandEagerly(tokens.slice(start, end));
  } catch (error) {
    if (!(error instanceof ExpansionError) || error instanceof UnknownValue) throw error;
    const inner = error.detail.range ?? { start: 0, end: end - start };
    throw new ExpansionError(error.message, { range: { start: start + inner.start, end: start + inner.end } });
  }
}

/** Whether a range is one call with `!`. */
export function isCall(tokens: Tokens, { start, end }: TokenRange): boolean {
  if (end - start < 4) return false;
  const bang = tokens.mate(end - 1) - 1;
  if (bang <= start || tokens.kind(bang) !== Token.Bang) return false;
  for (let at = start; at < bang; at = tokens.afterTree(at)) {
    const kind = tokens.kind(at);
    if (!isWord(kind) && kind !== Token.PathSeparator && kind !== Token.OpenInvisible) return false;
  }
  return true;
}

function firstString(call: Call): string {
  const [first] = expressions(call);
  if (first === undefined) throw new ExpansionError(`\`${call.tokens.text(call.input.start - 3)}!\` takes 1 argument`);
  return literalValue(call, first);
}

function writeString({ writer }: Call, value: string): void {
  writer.push(Token.String, quote(value));
}

function writeLibraryPath({ writer, environment }: Call, rest: string): void {
  if (environment.library === undefined) throw new UnknownValue("the standard library is not known");
  writer.push(Token.DollarCrate, environment.library);
  writer.write(rest);
}

/** From edition 2021 a lone argument of `panic!` is a format string too. The edition is that of whoever wrote the call. */
function byEdition(call: Call, name: string, start = call.input.start): void {
  const { tokens, input, writer } = call;
  const { edition } = tokens.context(start < input.end ? start : 0);
  writeLibraryPath(call, `::panic::${name}_${edition >= 2021 ? 2021 : 2015}!`);
  writer.group("()", () => writer.copy({ tokens }, start, input.end));
}

function assert(call: Call): void {
  const { tokens, input, writer } = call;
  if (input.start === input.end) {
    throw new ExpansionError("macro requires a boolean expression as an argument", {
      label: "boolean expression required",
    });
  }
  const end = expressionEnd(tokens, input.start);
  writer.write("if !");
  writer.group("()", () => writer.copy({ tokens }, input.start, end));
  writer.group("{}", () => {
    if (end + 1 < input.end) byEdition(call, "panic", end + 1);
    else writeLibraryPath(call, '::panicking::panic("assertion failed")');
  });
}

function formatArguments(call: Call): void {
  const { tokens, writer } = call;
  const [template, ...values] = expressions(call);
  if (template === undefined) throw new ExpansionError("requires at least a format string argument");
  if (stringValue(tokens, template) === undefined && !isCall(tokens, tokens.unwrap(template))) {
    throw new ExpansionError("format argument must be a string literal", { range: template });
  }
  writer.write("builtin # format_args");
  writer.group("()", () => {
    const given = new Set<string>();
    for (const { start, end } of [template, ...values]) {
      const named = isWord(tokens.kind(start)) && tokens.kind(start + 1) === Token.Equals;
      if (named) given.add(tokens.text(start));
      writer.copy({ tokens }, named ? start + 2 : start, end);
      writer.push(Token.Comma, ",");
    }
    const literal = tokens.unwrap(template).start;
    if (tokens.kind(literal) !== Token.String) return refuseCaptures(call, template, given);
    for (const part of formatNames(tokens.text(literal))) {
      if (given.has(part.name)) continue;
      given.add(part.name);
      writer.push(
        part.name === "self" ? Token.SelfValue : Token.Identifier,
        part.name,
        literal,
        tokens.context(literal),
      );
      writer.narrow(part);
      writer.push(Token.Comma, ",");
    }
  });
}

/** A format string that a macro makes captures nothing. */
function refuseCaptures(call: Call, template: TokenRange, given: ReadonlySet<string>): void {
  if (call.environment.crate.frozen) return;
  let text: string;
  try {
    text = literalValue(call, template);
  } catch (error) {
    // The call is in the output too, and has its own error there.
    if (error instanceof ExpansionError) return;
    throw error;
  }
  const captured = formatNames(quote(text)).find(({ name }) => !given.has(name));
  if (captured) throw new ExpansionError(`there is no argument named \`${captured.name}\``, { range: template });
}

/** Keeps the expressions of `asm!`: its templates, and what follows each operand's direction and register. */
function assembly({ tokens, input, writer }: Call): void {
  const directions = ["in", "out", "lateout", "inout", "inlateout"];
  writer.write("builtin # asm");
  writer.group("()", () => {
    for (let at = input.start; at < input.end; at++) {
      while (tokens.kind(at) === Token.Pound) at = tokens.afterTree(at + 1);
      if (tokens.kind(at + 1) === Token.Equals) at += 2;
      const word = isWord(tokens.kind(at)) ? tokens.text(at) : "";
      const grouped = tokens.kind(at + 1) === Token.OpenParen;
      if (grouped && (word === "options" || word === "clobber_abi")) {
        at = tokens.afterTree(at + 1);
        continue;
      }
      if (grouped && directions.includes(word)) at = tokens.afterTree(at + 1);
      else if (word === "const" || word === "sym" || word === "label") at++;
      const end = expressionEnd(tokens, at);
      writer.copy({ tokens }, at, end);
      writer.push(Token.Comma, ",");
      at = end;
    }
  });
}

function selectByCfg({ tokens, input, writer, environment }: Call): void {
  for (let at = input.start; at < input.end; ) {
    const start = at;
    while (at < input.end && tokens.kind(at) !== Token.FatArrow) at = tokens.afterTree(at);
    if (at >= input.end) break;
    const chosen = tokens.kind(start) === Token.Underscore || holds(tokens, { start, end: at }, environment.options);
    const braced = tokens.kind(++at) === Token.OpenBrace;
    const body = braced ? tokens.inside(at) : { start: at, end: expressionEnd(tokens, at) };
    if (chosen) {
      writer.copy({ tokens }, body.start, body.end);
      return;
    }
    at = braced ? body.end + 1 : body.end;
    if (tokens.kind(at) === Token.Comma) at++;
  }
  throw new ExpansionError("none of the predicates in this `cfg_select` evaluated to true");
}
