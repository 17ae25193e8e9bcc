// Runs the mir-opt tests, and shows that their harness can fail.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { hasReference } from "../harness/machine.ts";
import { Workspace } from "../lsp/workspace.ts";
import { fileCheck } from "./harness/file-check.ts";
import { runTest, testsIn } from "./harness/run.ts";

for (const path of testsIn("test/mir-opt")) {
  // What a Rust input emits is the MIR of one release.
  test.runIf(hasReference || path.endsWith(".mir"))(basename(path), () => {
    expect(() => runTest(path)).not.toThrow();
  });
}

test("an emitted file must exist and match, until it is blessed", () => {
  const source = `//@ test-mir-pass: SimplifyCfg\n// skip-filecheck\n// EMIT_MIR a.f.SimplifyCfg.after.mir\nfn f() -> () {\nlet _0: ();\nbb0: {\nnop;\nreturn;\n}\n}\n`;
  const workspace = new Workspace({ "a.mir": source });
  const [path, emitted] = ["a.mir", "a.f.SimplifyCfg.after.mir"].map((name) => workspace.path(name));
  expect(() => runTest(path)).toThrow("is missing");
  runTest(path, true);
  expect(readFileSync(emitted, "utf8")).not.toContain("nop");
  runTest(path);
  workspace.write({ "a.mir": source.replace("return", "unreachable") });
  expect(() => runTest(path)).toThrow("+        unreachable;");
  workspace.write({ "a.mir": source.replace("test-mir-pass", "test-mir-pas") });
  expect(() => runTest(path)).toThrow("unknown directive");
});

const output = "fn one() {\n  _2 = copy   _1;\n  _0 = [move _2];\n}\nfn two() {\n  nop;\n}\n";
const check = (lines: readonly string[]) => () => fileCheck(lines.map((line) => `// CHECK${line}`).join("\n"), output);

test.each([
  [["-LABEL: fn one(", "-NEXT: [[copy:_[0-9]+]] = copy _1;", "-NEXT: _0 = [move [[copy]]];"]],
  [[": {{_\\d}} =", "-SAME: copy", "-NOT: nop", "-LABEL: fn two(", ": nop"]],
  [[": _0 =", "-NOT: copy"]],
])("FileCheck accepts %j", (lines) => {
  expect(check(lines)).not.toThrow();
});

test.each([
  [[": _0 =", ": _2 = copy"], "is not found"],
  [["-LABEL: fn one(", ": nop", "-LABEL: fn two("], "is not found"],
  [[": fn one", "-NEXT: _0 ="], "not on the next line"],
  [[": fn one", "-SAME: _2"], "not on the same line"],
  [[": fn one", "-NOT: copy", ": _0"], "is found"],
  [[": fn two", "-NOT: nop"], "is found"],
  [[": [[local:_.]] = copy [[local]];"], "is not found"],
  [[": [[unknown]]"], "before it is defined"],
  [["-NEXT: fn"], "follows no other match"],
  [["-DAG: fn"], "not supported"],
  [[], "no CHECK line"],
])("FileCheck rejects %j", (lines, message) => {
  expect(check(lines)).toThrow(message);
});
