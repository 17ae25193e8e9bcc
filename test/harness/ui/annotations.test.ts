// The rules by which annotations pass and fail.
import { expect, test } from "vitest";
import type { Verdict } from "../verdict.ts";
import { checkAnnotations } from "./annotations.ts";

const path = "/test.rs";

function error(line: number, message: string, more: Partial<Verdict> = {}): Verdict {
  return { level: "error", message, file: path, line, column: 1, endLine: line, endColumn: 2, remarks: [], ...more };
}

function check(lines: string[], verdicts: Verdict[], more: Partial<Parameters<typeof checkAnnotations>[0]> = {}) {
  return checkAnnotations({ path, text: lines.join("\n"), errorPatterns: [], checkPass: false, ...more }, verdicts);
}

test("each pointer finds its line", () => {
  const lines = [
    "//~vv ERROR a",
    "//~v ERROR b",
    "code //~ ERROR c",
    "//~^ ERROR d",
    "//~| WARN e",
    "//~^^^ ERROR [E1]",
  ];
  const verdicts = [..."abcd"].map((message) => error(3, message));
  expect(check(lines, [...verdicts, error(3, "e", { level: "warning" }), error(3, "f", { code: "E1" })])).toEqual([]);
  expect(check(["//~? ERROR far"], [error(9, "far", { file: "/other.rs" })])).toEqual([]);
});

test.each([
  ["line", error(2, "lost")],
  ["text", error(1, "other")],
  ["file", error(1, "lost", { file: "/other.rs" })],
  ["level", error(1, "lost", { level: "warning" })],
])("a diagnostic with another %s does not count", (_, verdict) => {
  expect(check(["//~ ERROR lost"], [verdict])).toContain("not reported: line 1: ERROR lost");
});

test("one annotation covers one diagnostic", () => {
  const faults = check(["//~ ERROR lost"], [error(1, "lost"), error(1, "lost", { column: 2 })]);
  expect(faults).toEqual(["not annotated: /test.rs:1:2-1:2: error: lost"]);
});

test("an error-pattern must be found, and excuses no annotation", () => {
  expect(check(["code"], [error(1, "lost")], { errorPatterns: ["lost", "other"] })).toEqual([
    "not annotated: /test.rs:1:1-1:2: error: lost",
    "error-pattern not found: other",
  ]);
});

test("an annotation may hold for some revisions only", () => {
  const lines = ["//[a,b]~ ERROR lost"];
  expect(check(lines, [error(1, "lost")], { revision: "b" })).toEqual([]);
  expect(check(lines, [error(1, "lost")], { revision: "c" })).toEqual(["not annotated: /test.rs:1:1-1:2: error: lost"]);
});

test("notes and helps are checked where they are annotated", () => {
  const verdict = error(1, "lost", { label: "here", remarks: ["note: why", "help: how"] });
  expect(check(["//~ ERROR lost", "//~| NOTE here", "//~| NOTE why", "//~| HELP how"], [verdict])).toEqual([]);
  expect(check(["//~ ERROR lost", "//~| HELP why"], [verdict])).toEqual(["not reported: line 1: HELP why"]);
});

test("a test has errors unless it is check-pass", () => {
  expect(check([], [])).toEqual(["no error was reported, and the test is not check-pass"]);
  expect(check(["//~ ERROR lost"], [error(1, "lost")], { checkPass: true })).toEqual(["a check-pass test has errors"]);
});

test("a malformed annotation is refused", () => {
  expect(() => check(["//~ EROR lost"], [])).toThrow("/test.rs:1: an annotation starts with");
  expect(() => check(["//~| ERROR lost"], [])).toThrow("follows no annotation");
});
