// The analyses, against rustc's own results and on small bodies.
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { solve, statesOf } from "../../server/src/mir/dataflow/analyses.ts";
import type { Body } from "../../server/src/mir/ir.ts";
import type { DataflowName } from "../../server/src/mir/options.ts";
import { ferrule } from "../cli/run.ts";
import { bodyOf } from "./bodies.ts";
import { rustcOn } from "./rustc.ts";
import { compareDataflow, DATAFLOW_ARGUMENTS, SOURCES } from "./rustc-dataflow.ts";

const states = (body: Body, name: DataflowName) =>
  statesOf(solve(body, name)).map((block) => block.map((state) => state.join(" ")));

const { dumps } = rustcOn(resolve("test/mir/fixtures/constructs.rs"), DATAFLOW_ARGUMENTS);

test.each(SOURCES)("$analysis equals rustc's in $user, at every block's entry", (source) => {
  const files = [...dumps.keys()];
  const comparisons = files
    .filter((file) => file.endsWith(source.graph))
    .map((file) => compareDataflow(source, file, files, (name) => dumps.get(name) ?? ""));
  expect(comparisons.some(({ blocks }) => blocks > 5)).toBe(true);
  expect(comparisons.flatMap(({ differences }) => differences)).toEqual([]);
});

test("rustc_peek is answered as rustc answers it", () => {
  const file = resolve("test/mir/fixtures/peeks.rs");
  const errors = (stderr: string) =>
    [...stderr.matchAll(/^error: (.*rustc_peek.*)\n +--> .*?(:\d+:\d+)/gm)].map(
      ([, message, place]) => place + message,
    );
  const expected = errors(rustcOn(file).stderr);
  expect(expected.length).toBeGreaterThan(6);
  expect(errors(ferrule(["mir", file]).stderr).sort()).toEqual(expected.sort());
});

test("a local is borrowed until its storage ends, and a pointer's target is not the pointer", () => {
  const body = bodyOf(
    ["()", "&u8", "u8", "&u8"],
    "StorageLive(_2); _3 = &(*_1); _3 = &_2; StorageDead(_2); drop(_1) -> [return: bb1, unwind continue]",
    "return",
  );
  expect(states(body, "borrowed-locals")[0]).toEqual(["", "", "", "_2", "", "_1"]);
  expect(states(body, "storage-liveness")[0].slice(0, 2)).toEqual(["_0 _1 _3", "_0 _1 _2 _3"]);
});

test("a part that is moved on one path is not definitely initialised after it", () => {
  const body = bodyOf(
    ["A", "(A, bool)"],
    "switchInt(copy (_1.1: bool)) -> [0: bb1, otherwise: bb2]",
    "_0 = move (_1.0: A); goto -> bb2",
    "return",
  );
  const atJoin = (name: DataflowName) => states(body, name)[2][0];
  expect(atJoin("maybe-init")).toBe("_0 _1 (_1.0: A)");
  expect(atJoin("maybe-uninit")).toBe("_0 (_1.0: A)");
  expect(atJoin("definitely-init")).toBe("_1");
});

test("an opaque statement may read, fill or empty what it names", () => {
  const body = bodyOf(["()", "u8", "u8"], "Swap(_1, _2); unreachable");
  expect(states(body, "liveness")[0][0]).toBe("_1 _2");
  expect([states(body, "maybe-init")[0][1], states(body, "definitely-init")[0][1]]).toEqual(["_1 _2", ""]);
});
