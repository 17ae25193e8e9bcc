// Checks on one generated program that no pass, alone or after others, changes what it does or makes it invalid.
import assert from "node:assert/strict";
import { forEachInstruction } from "../../../server/src/mir/accesses.ts";
import type { FreezeOracle } from "../../../server/src/mir/freeze.ts";
import type { Body } from "../../../server/src/mir/ir.ts";
import { PASS_NAMES, type PassName } from "../../../server/src/mir/options.ts";
import { bodiesOf, parseMir } from "../../../server/src/mir/parse/file.ts";
import { runPasses } from "../../../server/src/mir/passes/run.ts";
import { printBody } from "../../../server/src/mir/print.ts";
import { validate } from "../../../server/src/mir/validate/validate.ts";
import { seededRandom } from "../../corpus/sampling.ts";
import { generateProgram } from "./generate.ts";
import { Fault, interpret, type Outcome, slot } from "./interpret.ts";

const RUNS = 4;
const PIPELINE_LENGTH = 6;

/** Gives the passes that changed the program when run alone. */
export function checkProgram(seed: number, oracle?: FreezeOracle): PassName[] {
  const random = seededRandom(`program ${seed}`);
  const text = generateProgram(random);
  const [program] = bodiesOf(parseMir(text));
  forEachInstruction(program, (instruction) => assert.notEqual(instruction.kind, "opaque", text));
  assert.deepEqual(validate(program), [], text);

  const inputs = Array.from({ length: RUNS }, () =>
    Array.from({ length: 6 }, () => Math.floor(random.fraction() * 12)),
  );
  const expected = inputs.map((input) => runOn(program, input));
  const apply = (body: Body, pass: PassName) => {
    const result = runPasses(body, [pass], oracle);
    const explain = () => `seed ${seed}: ${pass} turns\n${printBody(body)}\ninto\n${printBody(result)}`;
    const outcomes = inputs.map((input) => outcomeOrFault(result, input));
    if (JSON.stringify(outcomes) !== JSON.stringify(expected)) assert.deepEqual(outcomes, expected, explain());
    const [problem] = validate(result);
    if (problem) assert.fail(`${problem.message}\n${explain()}`);
    return result;
  };
  Array.from({ length: PIPELINE_LENGTH }, () => random.pick(PASS_NAMES) ?? PASS_NAMES[0]).reduce(apply, program);
  return PASS_NAMES.filter((pass) => `${printBody(apply(program, pass))}\n` !== text);
}

function runOn(body: Body, [first, second, left, right, cell, target]: readonly number[]): Outcome {
  const pair = slot(undefined, [slot(left), slot(right)]);
  return interpret(body, [slot(first), slot(second), slot(pair), slot(slot(-1, [slot(cell)])), slot(slot(target))]);
}

function outcomeOrFault(body: Body, input: readonly number[]): Outcome {
  try {
    return runOn(body, input);
  } catch (error) {
    if (error instanceof Fault) return { trace: [], end: error.message };
    throw error;
  }
}
