// Each rule of the validator, on a body that breaks only that one.
import { expect, test } from "vitest";
import { validate } from "../../server/src/mir/validate/validate.ts";
import { bodyOf } from "./bodies.ts";

const types = ["u8", "(u8, u8)", "u8", "&mut u8"];
const call = (edges: string) => `_2 = g() -> [return: bb1, ${edges}]`;

test.each([
  ["jump to bb4, which does not exist", ["goto -> bb4"]],
  ["`_9` is not declared", ["_0 = copy _9; return"]],
  ["the start block must have no predecessors", ["goto -> bb0"]],
  ["`goto` cannot have 0 normal edges", ["goto"]],
  ["must end with an `otherwise` edge", ["switchInt(copy _2) -> [0: bb1, 1: bb1]", "return"]],
  ["lists a value twice", ["switchInt(copy _2) -> [0: bb1, 0: bb1, otherwise: bb1]", "return"]],
  ["normal edge to the cleanup block bb1", ["goto -> bb1", "cleanup: resume"]],
  ["unwind edge to bb1, which is not a cleanup block", [call("unwind: bb1"), "return"]],
  ["edge from a cleanup block to bb1", [call("unwind: bb2"), "return", "cleanup: goto -> bb1"]],
  ["unwind edge out of a cleanup block", ["return", "cleanup: resume", `cleanup: ${call("unwind: bb1")}`]],
  ["`unwind continue` in a cleanup block", ["return", "cleanup: resume", `cleanup: ${call("unwind continue")}`]],
  ["`unwind terminate(cleanup)` outside a cleanup block", [call("unwind terminate(cleanup)"), "return"]],
  ["`resume` outside a cleanup block", ["resume"]],
  ["`return` in a cleanup block", ["return", "cleanup: return"]],
  ["the start block is a cleanup block", ["cleanup: resume"]],
  ["`return` cannot unwind", ["return -> unwind continue"]],
  ["`resume` in a function that must not unwind", [call("unwind terminate(abi)"), "return", "cleanup: resume"]],
  ["use of `_2`, which has no storage here", ["StorageLive(_2); StorageDead(_2); _0 = copy _2; return"]],
  ["use of `_2`, which has no storage here", ["_2 = const 1_u8; StorageLive(_2); return"]],
  ["storage statement for `_1`", ["StorageDead(_1); return"]],
  ["the assignment to `_2` overlaps", ["_2 = copy _2; return"]],
  ["the assignment to `_1` overlaps", ["_1 = (copy (_1.1: u8), const 0_u8); return"]],
  ["the moved argument `_2` overlaps", ["_2 = g(move _2) -> [return: bb1, unwind continue]", "return"]],
  [
    "the moved argument `_1` overlaps",
    ["_2 = g(move _1, move (_1.0: u8)) -> [return: bb1, unwind continue]", "return"],
  ],
])("%s", (message, blocks) => {
  expect(validate(bodyOf(types, ...blocks))).toMatchObject([{ message: expect.stringContaining(message) }]);
});

test("unwinding is an error only where the function is known to forbid it", () => {
  const body = bodyOf(types, call("unwind continue"), "return");
  expect(validate(body)).toEqual([]);
  expect(validate(body, { mustNotUnwind: true })).toEqual([
    { location: { block: 0, index: 0 }, message: "`unwind continue` in a function that must not unwind" },
  ]);
});

test("storage on one path is enough, and neither arithmetic nor a pointer's target overlaps", () => {
  const body = bodyOf(
    types,
    "switchInt(copy (_1.0: u8)) -> [0: bb1, otherwise: bb2]",
    "StorageLive(_2); goto -> bb2",
    "_2 = Add(copy _2, copy _2); (_1.0: u8) = copy (_1.1: u8); _3 = copy (*_3); return",
  );
  expect(validate(body)).toEqual([]);
});
