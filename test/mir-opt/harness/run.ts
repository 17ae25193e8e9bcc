// Runs one mir-opt test: compares each `EMIT_MIR` with its file, and the final MIR with the `CHECK` lines.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { createPatch } from "diff";
import { diffLines } from "../../../server/src/mir/diff.ts";
import { drawDot } from "../../../server/src/mir/graph.ts";
import { printBody, printLines } from "../../../server/src/mir/print.ts";
import { CheckFailure, fileCheck } from "./file-check.ts";
import { canBuild32Bit, type Stages, stagesOf } from "./stages.ts";

/** `CRATE.BODY.PASS.FORM` */
const EMITTED = /^[^./\\]+\.([^./\\]+)\.([^./\\]+)\.(diff|(before|after)\.(mir|dot)|dot)$/;

/** A test's name has one dot; the files that it emits have more. */
export function testsIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => /^[^.]+\.(rs|mir)$/.test(name))
    .sort()
    .map((name) => resolve(folder, name));
}

/** Throws a `CheckFailure`. `bless` writes the emitted files in place of comparing them. */
export function runTest(path: string, bless = false): void {
  const source = readFileSync(path, "utf8");
  const values = (pattern: RegExp) => [...source.matchAll(pattern)].map(([, value]) => value.trim());
  const unknown = values(/^\/\/@ *([\w-]+)/gm).find(
    (name) => !["test-mir-pass", "compile-flags", "skip-filecheck"].includes(name),
  );
  if (unknown) throw new CheckFailure(`unknown directive \`${unknown}\``);
  const passes = values(/^\/\/@ *test-mir-pass:(.*)/gm).flatMap((list) => list.split(/[\s,]+/));
  const flags = values(/^\/\/@ *compile-flags:(.*)/gm).flatMap((list) => list.split(/\s+/));
  const emitted = values(/^ *\/\/ EMIT_MIR (.*)/gm);
  const checks = !/^\/\/@? *skip-filecheck/m.test(source);
  if (!checks && emitted.length === 0) throw new CheckFailure("the test checks nothing");

  const byWidth = /^\/\/ EMIT_MIR_FOR_EACH_BIT_WIDTH/m.test(source);
  for (const bits of byWidth && canBuild32Bit(source) ? ([64, 32] as const) : ([64] as const)) {
    const stages = stagesOf(path, passes, flags, bits);
    for (const name of emitted) {
      const file = join(dirname(path), byWidth ? name.replace(/\.\w+$/, `.${bits}bit$&`) : name);
      const actual = emit(name, stages);
      if (bless) writeFileSync(file, actual);
      else compare(file, actual);
    }
    if (checks) fileCheck(source, stages.final.map((body) => printBody(body, { plain: true })).join("\n\n"));
  }
}

function emit(name: string, stages: Stages): string {
  const [, body, pass, form, side] = EMITTED.exec(name) ?? [];
  if (form === undefined)
    throw new CheckFailure(`\`${name}\` is not CRATE.BODY.PASS with .before.mir, .after.mir, .diff or .dot`);
  const { before, after } = stages.around(body, pass);
  const chosen = side === "before" ? before : after;
  if (form.endsWith("dot")) return drawDot([{ body: chosen }]);
  if (form !== "diff") return `${printBody(chosen, { plain: true })}\n`;
  const lines = diffLines(printLines(before, { plain: true }), printLines(after, { plain: true }), after.name, pass);
  return lines.map(({ text }) => `${text.trimEnd()}\n`).join("");
}

function compare(file: string, actual: string): void {
  if (!existsSync(file)) throw new CheckFailure(`${file} is missing; run with --bless to write it`);
  const expected = readFileSync(file, "utf8");
  if (expected !== actual) throw new CheckFailure(createPatch(file, expected, actual, "expected", "actual"));
}
