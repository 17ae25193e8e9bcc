// The passes keep every program's meaning, and take a very long body in their stride.
import { expect, test } from "vitest";
import { explainCopies } from "../../server/src/mir/explain.ts";
import { isFreeze } from "../../server/src/mir/freeze.ts";
import { PASS_NAMES } from "../../server/src/mir/options.ts";
import { bodiesOf, parseMir } from "../../server/src/mir/parse/file.ts";
import { runPasses } from "../../server/src/mir/passes/run.ts";
import { validate } from "../../server/src/mir/validate/validate.ts";
import { bodyOf } from "./bodies.ts";
import { checkProgram } from "./interpreter/equivalence.ts";
import { manyBlocks, oneLongBlock } from "./long-bodies.ts";

const seeds = Array.from({ length: 200 }, (_, seed) => seed);

test("no pass changes what a generated program does, and each changes many of them", () => {
  const changes = seeds.flatMap((seed) => checkProgram(seed));
  for (const pass of PASS_NAMES) expect(changes.filter((name) => name === pass).length, pass).toBeGreaterThan(50);
});

test("the programs do tell when cells are taken for immutable", () => {
  expect(() => seeds.map((seed) => checkProgram(seed, () => true))).toThrow(/(GVN|CopyProp) turns/);
});

test("an unread move out of a box stays, since it keeps the box's drop from dropping the content", () => {
  const types = ["()", "Box<Box<String>>", "Box<String>", "String"];
  const body = bodyOf(types, "_2 = deref_copy (*_1); _3 = move (*_2); drop(_1) -> bb1", "return");
  expect(runPasses(body, ["SimplifyLocals"]).blocks[0].statements).toHaveLength(2);
});

test.each([
  ["block", oneLongBlock(30_000)],
  ["chain of blocks", manyBlocks(15_000)],
])("a long %s overflows no stack", (_, text) => {
  const [body] = bodiesOf(parseMir(text));
  expect(explainCopies(body).length).toBeGreaterThan(1000);
  const result = runPasses(body, PASS_NAMES);
  expect(validate(result)).toEqual([]);
  expect(result.locals.length).toBeLessThan(body.locals.length / 2);
});

test.each([
  ["(u8, [bool; 4], &std::cell::Cell<u8>, *mut T, fn(T) -> T)", true],
  ["std::option::Option<std::vec::Vec<std::cell::Cell<u8>>>", true],
  ["std::option::Option<std::cell::Cell<u8>>", false],
  ["std::vec::Vec<u8, Arena>", false],
  ["(u8, T)", false],
  ["String", false],
  ["dyn Fn() -> u8", false],
  ["{closure@a.rs:1:1: 1:3}", false],
])("%s is known to have no interior mutability: %s", (type, expected) => {
  expect(isFreeze(type)).toBe(expected);
});
