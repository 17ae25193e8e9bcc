// The Rust parser: any text gives a tree that prints back as that text.
import assert from "node:assert/strict";
import fc from "fast-check";
import { lex } from "../../../server/src/syntax/lexer.ts";
import { parse } from "../../../server/src/syntax/parse.ts";
import { Depth } from "../../../server/src/syntax/parser.ts";
import { printTree } from "../../../server/src/syntax/print.ts";
import { damagedText, samples } from "../damaged-text.ts";
import { defineTarget } from "../target.ts";

export const rustParserTarget = defineTarget(
  "rust-parser",
  () =>
    fc.record({
      text: damagedText(samples("test", ".rs")),
      edition: fc.constantFrom(2015, 2018, 2021, 2024),
      entry: fc.constantFrom("items", "items", "items", "statements", "expression", "type", "pattern"),
      depth: fc.constantFrom(Depth.Full, Depth.Full, Depth.OneItem, Depth.Outline),
    }),
  ({ text, edition, entry, depth }) => {
    const lexed = lex(text, edition);
    assert.equal(printTree(parse(lexed.tokens, entry, depth), lexed), text);
  },
);
