// The macro matcher: any rules and any call give either an error about the macro or a well-formed expansion.
import assert from "node:assert/strict";
import fc from "fast-check";
import { expandDeclarative } from "../../../server/src/expand/declarative.ts";
import { type Expansion, ExpansionError, wholeCall } from "../../../server/src/expand/expansion.ts";
import { readRules } from "../../../server/src/expand/rules.ts";
import { lex } from "../../../server/src/syntax/lexer.ts";
import { parse } from "../../../server/src/syntax/parse.ts";
import { Depth } from "../../../server/src/syntax/parser.ts";
import { isClose, isOpen } from "../../../server/src/syntax/token-kind.ts";
import type { Tokens } from "../../../server/src/syntax/tokens.ts";
import { defineTarget } from "../target.ts";

/** A piece of a matcher, with a piece of a call that fits it and of a transcriber that uses it. `#` is a new name. */
interface Piece {
  readonly matcher: string;
  readonly call: string;
  readonly transcriber: string;
}

const FRAGMENTS: Record<string, readonly string[]> = {
  block: ["{}", "{ let a = 1; a }"],
  expr: ["1 + 2", "f(x)?", "|a| -a", "if a { b } else { c }", "const { 1 }"],
  ident: ["name", "r#fn", "self"],
  item: ["struct S;", "/// Doc\npub fn f() {}", "m! {}"],
  lifetime: ["'a", "'static"],
  literal: ["-1", '"text"', "true"],
  meta: ["cfg(unix)", 'doc = "x"'],
  pat: ["Some(_) | None", "a @ 1..=2"],
  pat_param: ["&[a, ..]"],
  path: ["a::b<Vec<u8>>", "::c"],
  stmt: ["let a = 1", "a += 1"],
  tt: ["=>", "(a, b)", "'a", "/** Doc */"],
  ty: ["Vec<Vec<u8>>", "&'a dyn Fn() -> u8", "[u8; 2]"],
  vis: ["", "pub(crate)"],
};
const TOKENS = [",", ";", "=>", ">", ">>", "=", "|", "a", "fn", "1", "'a", "::", "+", "*", "?", "!", "@"];
// biome-ignore lint/suspicious/noTemplateCurlyInString: these are Rust's metavariable expressions
const NOISE = [...TOKENS, "$", "$(", "$x", "$crate", "$$", "${count($v0)}", "${index()}", "$v0", ":", ..."()[]{}"];

const { piece } = fc.letrec<{ piece: Piece; sequence: Piece }>((tie) => ({
  piece: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(...TOKENS).map((token) => ({ matcher: token, call: token, transcriber: token })),
    fc
      .constantFrom(...Object.entries(FRAGMENTS).flatMap(([kind, calls]) => calls.map((call) => [kind, call])))
      .map(([kind, call]) => ({ matcher: `$#:${kind}`, call, transcriber: "$#" })),
    fc.tuple(tie("sequence"), fc.constantFrom("()", "[]", "{}")).map(([inner, [open, close]]) => ({
      matcher: open + inner.matcher + close,
      call: open + inner.call + close,
      transcriber: open + inner.transcriber + close,
    })),
    fc
      .tuple(tie("sequence"), fc.constantFrom("*", "+", "?", ",*", ";+", "=>*"), fc.nat(3))
      .map(([inner, operator, times]) => ({
        matcher: `$(${inner.matcher})${operator}`,
        call: new Array<string>(times).fill(inner.call).join(` ${operator.slice(0, -1)} `),
        transcriber: `$(${inner.transcriber})${operator}`,
      })),
  ),
  sequence: fc.array(tie("piece"), { minLength: 1, maxLength: 3 }).map(joined),
}));

const noise = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.constantFrom("", ...NOISE)), { maxLength: 2 });

export const macroMatcherTarget = defineTarget(
  "macro-matcher",
  () =>
    fc
      .tuple(fc.array(fc.array(piece, { maxLength: 4 }).map(joined), { minLength: 1, maxLength: 2 }), noise, noise)
      .map(([rules, inRules, inCall]) => {
        const written = rules.map((rule) => `( ${named(rule.matcher)} ) => { ${named(rule.transcriber)} }`);
        const call = rules[rules.length - 1].call;
        return { rules: `m { ${damaged(written.join(" ; "), inRules)} }`, call: `m!( ${damaged(call, inCall)} )` };
      }),
  (texts) => {
    const [tokens, call] = [lex(texts.rules, 2021).tokens, lex(texts.call, 2021).tokens];
    // A stray delimiter can end the call early, and then the parser would not have taken this for one.
    fc.pre(call.mate(call.count - 1) === 2 && tokens.mate(tokens.count - 1) === 1);
    try {
      const mark = { transparency: "semi-transparent", call: "call", macro: "m" } as const;
      checkShape(expandDeclarative({ tokens, rules: readRules(tokens), crate: "c" }, call, mark), tokens, call);
    } catch (error) {
      if (!(error instanceof ExpansionError)) throw error;
    }
  },
  [{ rules: "m { ($($($v:vis),+)*) => {} }", call: "m!(a)" }],
);

function checkShape({ tokens, origins }: Expansion, definition: Tokens, call: Tokens): void {
  let depth = 0;
  for (let index = 0; index < tokens.count; index++) {
    depth += Number(isOpen(tokens.kind(index))) - Number(isClose(tokens.kind(index)));
    const origin = origins?.[index] ?? index;
    assert(depth >= 0 && (origin === wholeCall || (~origin < definition.count && origin < call.count)));
  }
  assert.equal(depth, 0);
  parse(tokens, "statements", Depth.Full);
}

function joined(pieces: readonly Piece[]): Piece {
  const join = (part: keyof Piece) => pieces.map((it) => it[part]).join(" ");
  return { matcher: join("matcher"), call: join("call"), transcriber: join("transcriber") };
}

function named(text: string): string {
  let count = 0;
  return text.replaceAll("#", () => `v${count++}`);
}

function damaged(text: string, edits: readonly (readonly [number, string])[]): string {
  const words = text.split(" ");
  for (const [place, word] of edits) words.splice(place % words.length, word === "" ? 1 : 0, word);
  return words.join(" ");
}
