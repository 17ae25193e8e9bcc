// Parsing and printing.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { forEachInstruction } from "../../server/src/mir/accesses.ts";
import type { Instruction } from "../../server/src/mir/ir.ts";
import { bodiesOf, parseMir } from "../../server/src/mir/parse/file.ts";
import { printBody, printMir } from "../../server/src/mir/print.ts";
import { printInstruction } from "../../server/src/mir/print-code.ts";
import { validate } from "../../server/src/mir/validate/validate.ts";
import { commandsIn } from "../../server/src/toolchain/mir/command-line.ts";
import { bodyOf } from "./bodies.ts";
import { rustcOn } from "./rustc.ts";

const everyConstruct = readFileSync("test/mir/fixtures/every-construct.mir", "utf8");

function instructionsOf(text: string): Instruction[] {
  const all: Instruction[] = [];
  for (const body of bodiesOf(parseMir(text))) forEachInstruction(body, (instruction) => all.push(instruction));
  return all;
}

function expectUnderstood(text: string, name: string): void {
  const file = parseMir(text);
  expect(printMir(file), name).toBe(text);
  const declarations = bodiesOf(file).flatMap((body) => body.declarations);
  expect(
    [...instructionsOf(text), ...declarations].filter(({ kind }) => kind === "opaque"),
    name,
  ).toEqual([]);
  expect(
    bodiesOf(file).flatMap((body) => validate(body)),
    name,
  ).toEqual([]);
}

test.each([[[]], [["-O"]]])(
  "all that rustc %j writes, at every pass, is understood, valid and prints back",
  (profile) => {
    const { mir, dumps } = rustcOn(resolve("test/mir/fixtures/constructs.rs"), [...profile, "-Zdump-mir=all"]);
    expectUnderstood(mir, "--emit=mir");
    const distinct = new Map(
      [...dumps]
        .filter(([name]) => name.endsWith(".mir"))
        .map(([name, text]) => [text.slice(text.indexOf("\n")), name]),
    );
    expect(distinct.size).toBeGreaterThan(100);
    for (const [text, name] of distinct) expectUnderstood(text, name);
  },
);

test("rare and old constructs are understood", () => {
  expectUnderstood(everyConstruct, "every-construct.mir");
});

test.each([
  [
    "_4 = (_2.0: u8)",
    {
      rvalue: { operand: { kind: "copy", place: { local: 2, projection: [{ kind: "field", index: 0, type: "u8" }] } } },
    },
  ],
  ["_4 = Add(copy _4, copy _4)", { rvalue: { kind: "binary" } }],
  ["_8 = Add(copy _4, copy _4)", { rvalue: { kind: "aggregate", name: "Add" } }],
  ["_9 = Less", { rvalue: { kind: "aggregate" } }],
  ["_10 = next", { rvalue: { kind: "use", operand: { kind: "const" } } }],
  ["_3 = <fn(u8) -> u8 as Fail<_0>>::fail::<(u8,)>() -> bb11", { edges: [{ label: "unwind", target: 11 }] }],
  [
    "StorageLive(_4)",
    { trivia: { scope: 1, span: { file: "it's (odd.rs", line: 2, column: 9, endLine: 2, endColumn: 10 } } },
  ],
])("%s is read for what it is", (text, expected) => {
  expect(instructionsOf(everyConstruct).find((each) => printInstruction(each) === text)).toMatchObject(expected);
});

test("a construct from a newer rustc is opaque, with the locals and blocks that it names", () => {
  const body = bodyOf(
    ["u8", "u8", "u8"],
    'Prefetch(_1, "_2"); _2 = Rotate(copy _1); _2 = peek _1; suspend(_2) => [later: bb1, unwind: bb2]',
    "return",
    "cleanup: resume",
  );
  expect(body.blocks[0].statements).toMatchObject([[1], [2, 1], [2, 1]].map((locals) => ({ kind: "opaque", locals })));
  expect(body.blocks[0].terminator).toMatchObject({
    kind: "opaque",
    locals: [2],
    edges: [{ target: 1 }, { label: "unwind", target: 2 }],
  });
});

test("any layout prints back, and plain printing gives rustc's", () => {
  const text = "fn f() -> () {\n\tlet mut _0: ();  \n // note\n\n  bb0: { // first\n return;//last\n\n}\n}";
  expect(printMir(parseMir(text))).toBe(text);
  expect(printBody(bodiesOf(parseMir(text))[0], { plain: true })).toBe(
    "fn f() -> () {\n    let mut _0: ();\n\n    bb0: {\n        return;\n    }\n}",
  );
});

test.each([
  ["pub struct NotMir;", 1, "expected the MIR of a function"],
  ["fn f() -> ()\n", 1, "expected `{`"],
  ["fn f() -> () {\n}\n", 1, "has no blocks"],
  ["fn f() -> () {\n bb1: {\n", 2, "expected `bb0: {`"],
  ["fn f() -> () {\n bb0: {\n }\n}", 3, "bb0 has no terminator"],
  ["fn f() -> () {\n bb0: {\n return\n", 3, "expected `;`"],
  ["fn f() -> () {\n scope 1 {\n bb0: {\n", 3, "scope 1 is never closed"],
  ["fn f(_1: u8) -> () {\n let _1: u8;\n", 2, "declared twice"],
  ["fn f() -> () {\n let _4000000000: u8;\n", 2, "too high"],
])("%j is a syntax error", (text, line, message) => {
  expect(() => parseMir(text)).toThrow(expect.objectContaining({ line, message: expect.stringContaining(message) }));
});

test.each([
  ["linux", "     Running `A='it'\\''s\n`x`' B= /bin/rustc --cfg 'feature=\"a b\"' c=d`\n"],
  ["win32", '     Running `set A="it\'s\n`x`"&& set B=""&& /bin/rustc --cfg "feature=\\"a b\\"" c=d`\n'],
] as const)("cargo's command is read back on %s", (platform, stderr) => {
  expect(commandsIn(stderr, platform)).toEqual([
    { env: { A: "it's\n`x`", B: "" }, words: ["/bin/rustc", "--cfg", 'feature="a b"', "c=d"] },
  ]);
});
