// The JSON export, the graphs, and the reasons for copies.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { explainCopies } from "../../server/src/mir/explain.ts";
import type { Body } from "../../server/src/mir/ir.ts";
import { bodiesOf, parseMir } from "../../server/src/mir/parse/file.ts";
import { present, type Treatment } from "../../server/src/mir/present.ts";
import { bodyOf } from "./bodies.ts";
import { manyBlocks } from "./long-bodies.ts";

const everyConstruct = parseMir(readFileSync("test/mir/fixtures/every-construct.mir", "utf8"));

async function shown(body: Body, treatment: Treatment): Promise<string> {
  return (await present({ items: [{ kind: "body", body }], plain: true }, treatment)).text;
}

test("version 1 of the JSON export keeps its shape", async () => {
  const { text } = await present({ items: everyConstruct.items, plain: false }, { format: "json" });
  const lines = text.replace(
    /(?<=[[,])(?=\{"(?:kind":"\w+","(?:place|local|operand|detail|callee|destination|edges|template)|text|cleanup))/g,
    "\n",
  );
  expect(JSON.parse(lines)).toMatchObject({ schema: "ferrule-mir", version: 1 });
  await expect(lines).toMatchFileSnapshot("fixtures/every-construct.json.txt");
});

test("the schema's page names every kind and every field of the export", async () => {
  const { text } = await present(
    { items: everyConstruct.items, plain: false },
    { format: "json", dataflow: "liveness", explain: true },
  );
  const page = readFileSync("docs/mir-json.md", "utf8");
  const words = new Set(
    [...text.matchAll(/(?<!\\)"kind":"(\w+)"|[{,]"(\w+)":/g)].map(([, kind, field]) => kind ?? field),
  );
  expect([...words].filter((word) => !new RegExp(`\`${word}\\??\``).test(page))).toEqual([]);
});

test("a graph tells unwind edges apart, and shows each block's entry state with its gen and kill sets", async () => {
  const body = bodyOf(
    ["u8", "u8", "u8"],
    "_2 = copy _1; _0 = g(move _2) -> [return: bb1, unwind: bb2]",
    "return",
    "cleanup: resume",
  );
  const dot = await shown(body, { format: "dot", dataflow: "maybe-init" });
  expect(dot).toContain('bb0 -> bb1 [label="return"];');
  expect(dot).toContain('bb0 -> bb2 [label="unwind", class="unwind", style="dashed"');
  expect(dot).toMatch(/bb0 \[.*entry: \{_1\}.*gen: \{\}.*kill: \{_2\}/);
});

test("text in an SVG stays text", async () => {
  const body = bodyOf(["&str", "u8"], '_0 = const "</td><script>\\N&lt;\\"]]>"; return');
  const svg = await shown(body, { format: "svg" });
  expect(svg).toContain("&lt;/td&gt;&lt;script&gt;\\N&amp;lt;\\&quot;]]&gt;");
  expect(svg).not.toContain("<script");
  const { text } = await present({ items: everyConstruct.items, plain: true }, { format: "svg", dataflow: "liveness" });
  expect(text.match(/class="cluster"/g)).toHaveLength(2);
});

test("a graph too large to lay out is refused, but still comes as DOT", async () => {
  const [body] = bodiesOf(parseMir(manyBlocks(2000)));
  await expect(shown(body, { format: "svg" })).rejects.toThrow("too many to lay out");
  expect(await shown(body, { format: "dot" })).toContain("bb1999 -> bb2000");
});

test.each([
  ["_0 = copy _1; return", "the caller provides the storage of both `_1` and the return place"],
  ["_2 = copy _1; _0 = Not(copy _2); return", "CopyProp removes it"],
  ["_2 = copy _1; _2 = Not(copy _2); _0 = Not(copy _2); return", "DestinationPropagation can merge `_1` with `_2`"],
  [
    "_2 = copy _1; _2 = Not(copy _2); _0 = Add(copy _1, copy _2); return",
    "`_2` is written at bb0[1] while `_1` is still live",
  ],
  ["_2 = copy _1; _3 = &mut _2; return", "`_2` is borrowed at bb0[1], so it cannot share storage with `_1`"],
  ["_2 = move _1; drop(_2) -> unwind continue", "`_2` is dropped at bb0[1]"],
  ["_2 = copy _1; Spill(_2); return", "a construct that Ferrule does not know"],
  ["_2 = copy (*_3); return", "it reads through a pointer in `_3`"],
])("the copy in %j is explained", (block, reason) => {
  expect(explainCopies(bodyOf(["u8", "u8", "u8", "&mut u8"], block))).toMatchObject([
    { reason: expect.stringContaining(reason) },
  ]);
});
