// `tangles`: generated knots of imports, globs and macros resolve as in rustc, both when valid and with one bad line.
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { Command } from "commander";
import { requireReferenceToolchain } from "../../harness/reference-toolchain.ts";
import { realSysroot } from "../../harness/sysroots.ts";
import { ferruleDiagnostics } from "../../harness/ui/ferrule.ts";
import { rustcDiagnostics } from "../../harness/ui/rustc.ts";
import { readRevisions } from "../../harness/ui/test-file.ts";
import { describeDisagreement, ferruleVerdicts, isLint, type Verdict } from "../../harness/verdict.ts";
import { World } from "../../harness/world.ts";
import { printRate, writeReport } from "../report.ts";
import { seededRandom } from "../sampling.ts";
import { type Line, preamble, tangledModule } from "../tangled-module.ts";

/** The programs are modules of one crate, since starting rustc costs more than checking one. */
type Programs = readonly (readonly Line[])[];

const path = resolve(".tools/tangles/tangles.rs");

/** The errors that only type checking finds. */
const typeErrors = new Set(["E0107", "E0223", "E0282", "E0533", "E0599", "E0747"]);

export const tanglesCommand = new Command("tangles")
  .description("compare Ferrule with rustc on generated tangles of imports, globs and macros")
  .option("--seed <seed>", "another set of programs", "1")
  .option("--count <count>", "how many programs", Number, 200)
  .action(async ({ seed, count }: { seed: string; count: number }) => {
    Object.assign(process.env, requireReferenceToolchain().env);
    mkdirSync(resolve(path, ".."), { recursive: true });
    const world = new World(await realSysroot());
    const random = seededRandom(seed);
    const generated = Array.from({ length: count }, (_, index) => tangledModule(`program_${index}`, random));
    const valid = withoutErrors(generated);
    // A failed glob would silence the errors in the bodies of all the other programs.
    const mistaken = generated.map((lines, index) => {
      const restored = random.pick(lines.filter((line) => !valid[index].includes(line) && !line.text.includes("*")));
      return lines.filter((line) => line === restored || valid[index].includes(line));
    });
    const details: string[] = [];
    const measure = (title: string, programs: Programs, counts: (verdict: Verdict) => boolean, least?: number) => {
      const faults = disagreements(programs, world, counts);
      printRate(title, count - faults.length, count, least);
      details.push(...faults.map((fault) => `== ${title}\n${fault}`));
    };
    measure("Valid programs with no error", valid, ({ level }) => level === "error", 100);
    measure("Valid programs with rustc's warnings", valid, ({ level }) => level === "warning");
    measure("Programs with one bad line and rustc's errors", mistaken, (verdict) => !isLint(verdict));
    writeReport("tangles", details);
  });

function withoutErrors(generated: Programs): Programs {
  for (let programs = generated; ; ) {
    const lines = write(programs);
    const errors = rustcDiagnostics(readRevisions(path)[0], process.env).filter(({ level }) => level === "error");
    if (errors.length === 0) return programs;
    const faulty = new Set(errors.map(({ line }) => lines[line - 1]));
    // A clash with a line that must stay is cleared by starting that program afresh.
    const isStuck = (program: readonly Line[]) => program.some((line) => faulty.has(line) && !line.isOptional);
    programs = programs.map((program) =>
      program.filter((line) => !line.isOptional || !(faulty.has(line) || isStuck(program))),
    );
  }
}

/** For each program on which the two differ: its numbered lines, and the differences. */
function disagreements(programs: Programs, world: World, counts: (verdict: Verdict) => boolean): string[] {
  const lines = write(programs);
  const [test] = readRevisions(path);
  const expected = rustcDiagnostics(test, process.env).filter(({ code = "" }) => !typeErrors.has(code));
  world.analysis.fileChanged(path);
  const actual = ferruleVerdicts(ferruleDiagnostics(test, world), world.text);
  return programs.flatMap((program) => {
    const first = lines.indexOf(program[0]) + 1;
    const within = (verdict: Verdict) =>
      counts(verdict) && verdict.line >= first && verdict.line < first + program.length;
    const differences = describeDisagreement(expected.filter(within), actual.filter(within));
    const listing = program.map(({ text }, index) => `${first + index} ${text}`);
    return differences.length > 0 ? [...listing, ...differences].join("\n").replaceAll(`${path}:`, "") : [];
  });
}

function write(programs: Programs): Line[] {
  const lines = [{ text: preamble, isOptional: false }, ...programs.flat()];
  writeFileSync(path, lines.map(({ text }) => `${text}\n`).join(""));
  return lines;
}
