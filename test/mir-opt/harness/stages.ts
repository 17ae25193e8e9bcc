// Gives a mir-opt test's bodies before and after a pass: one of Ferrule's where the test names it, or else rustc's.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { bodyIn, type History, historiesOf, stageNamed } from "../../../server/src/mir/history.ts";
import type { Body } from "../../../server/src/mir/ir.ts";
import { PASS_NAMES, type PassName } from "../../../server/src/mir/options.ts";
import { bodiesOf, parseMir } from "../../../server/src/mir/parse/file.ts";
import { runPasses } from "../../../server/src/mir/passes/run.ts";
import { validate } from "../../../server/src/mir/validate/validate.ts";
import { rustcOn } from "../../mir/rustc.ts";
import { CheckFailure } from "./file-check.ts";

export interface Stages {
  /** The bodies after everything that the test runs. */
  readonly final: readonly Body[];
  around(name: string, pass: string): { readonly before: Body; readonly after: Body };
}

const TARGET_32 = "i686-unknown-linux-gnu";

/** A source without `core` needs nothing installed for its target. */
export function canBuild32Bit(source: string): boolean {
  const { stdout } = spawnSync("rustc", ["--print=target-libdir", `--target=${TARGET_32}`], { encoding: "utf8" });
  return source.includes("#![no_core]") || existsSync(stdout.trim());
}

export function stagesOf(path: string, passes: readonly string[], flags: readonly string[], bits: 32 | 64): Stages {
  const own = passes.filter((pass): pass is PassName => PASS_NAMES.some((name) => name === pass));
  const rustcs = passes.filter((pass) => !own.some((name) => name === pass));
  if (path.endsWith(".mir") && rustcs.length > 0) throw new CheckFailure(`Ferrule has no pass named ${rustcs[0]}`);
  const { bodies, histories } = path.endsWith(".mir")
    ? { bodies: bodiesOf(parseMir(readFileSync(path, "utf8"))), histories: [] }
    : compile(path, [
        ...(passes.length > 0 ? ["-Zmir-opt-level=0"] : []),
        ...rustcs.map((pass) => `-Zmir-enable-passes=+${pass}`),
        ...(bits === 32 ? [`--target=${TARGET_32}`] : []),
        ...flags,
      ]);
  const steps = [bodies];
  for (const pass of own) steps.push(steps[steps.length - 1].map((body) => validated(runPasses(body, [pass]), pass)));
  return {
    final: steps[steps.length - 1],
    around(name, pass) {
      const step = own.map(String).indexOf(pass);
      if (step >= 0) return { before: named(steps[step], name), after: named(steps[step + 1], name) };
      const candidates = histories.map((each) => ({ ...each, name: bodyIn(each, 0).name }));
      const history = named(candidates, name);
      const { before, after } = stageNamed(history, pass);
      return { before: bodyIn(history, before), after: bodyIn(history, after) };
    },
  };
}

function compile(path: string, args: readonly string[]): { bodies: Body[]; histories: History[] } {
  const { mir, dumps, stderr } = rustcOn(path, ["-Awarnings", "-Zdump-mir=all", ...args]);
  if (mir === "") throw new CheckFailure(stderr);
  return {
    bodies: bodiesOf(parseMir(mir)),
    histories: historiesOf([...dumps.keys()], (file) => dumps.get(file) ?? "", "all"),
  };
}

function validated(body: Body, pass: string): Body {
  const [problem] = validate(body);
  if (problem) throw new CheckFailure(`\`${body.name}\` is invalid after ${pass}: ${problem.message}`);
  return body;
}

/** In a file's name, `-` stands for `::`. */
function named<T extends { readonly name: string }>(candidates: readonly T[], name: string): T {
  const path = name.replaceAll("-", "::");
  const found =
    candidates.find((each) => each.name === path) ?? candidates.find((each) => each.name.endsWith(`::${path}`));
  if (!found) throw new CheckFailure(`no body is named \`${path}\``);
  return found;
}
