// Answers `rustc_peek` calls, rustc's way of testing a dataflow analysis from Rust source.
import type { Body, Location, Operand, Place, Statement } from "../ir.ts";
import { isWhole } from "../places.ts";
import { printPlace } from "../print-code.ts";
import type { Problem } from "../validate/problem.ts";
import type { Solution } from "./framework.ts";

/** The pass after which rustc's own check looks at the MIR. */
export const PEEK_STAGE = "SimplifyCfg-initial";

const PEEK = /^(?:\w+::)*rustc_peek::<(&?)/;

interface PeekCall {
  readonly location: Location;
  readonly argument: Operand;
  readonly byReference: boolean;
}

/** rustc's errors: one for each call whose argument is not in the state where it is borrowed or copied. */
export function answerPeeks(solution: Solution): Problem[] {
  const { body, analysis } = solution;
  const calls = peekCalls(body);
  if (calls.length === 0) return [];
  const bits = new Map(Array.from({ length: analysis.size }, (_, bit) => [analysis.describe(bit), bit]));
  return calls.flatMap((call) => {
    const message = faultOf(call, solution, bits);
    return message ? [{ location: call.location, message }] : [];
  });
}

export function peekCalls(body: Body): PeekCall[] {
  return body.blocks.flatMap(({ statements, terminator }, block) => {
    if (terminator.kind !== "call" || terminator.callee.kind !== "const") return [];
    const match = PEEK.exec(terminator.callee.text);
    const [argument] = terminator.operands;
    if (!match || !argument) return [];
    return [{ location: { block, index: statements.length }, argument, byReference: match[1] === "&" }];
  });
}

function faultOf(call: PeekCall, solution: Solution, bits: ReadonlyMap<string, number>): string | undefined {
  const { location, argument, byReference } = call;
  if (argument.kind === "const" || !isWhole(argument.place)) {
    return "dataflow::sanity_check cannot feed a non-temp to rustc_peek";
  }
  const { statements } = solution.body.blocks[location.block];
  const index = statements.findLastIndex((each) => each.kind === "assign" && each.place.local === argument.place.local);
  const place = index >= 0 ? peekedPlace(statements[index], byReference) : undefined;
  if (!place) return "rustc_peek: argument expression must be either `place` or `&place`";
  const backward = solution.analysis.direction === "backward";
  const bit = bits.get(printPlace(place));
  if (bit === undefined) return backward ? "rustc_peek: argument was not a local" : "rustc_peek: argument untracked";
  let isSet = false;
  solution.forEachState(location.block, (state, at) => {
    if (at === (backward ? index + 1 : index)) isSet = state.has(bit);
  });
  return isSet ? undefined : "rustc_peek: bit not set";
}

function peekedPlace(statement: Statement, byReference: boolean): Place | undefined {
  if (statement.kind !== "assign") return undefined;
  const { rvalue } = statement;
  if (byReference) return rvalue.kind === "borrow" ? rvalue.place : undefined;
  return rvalue.kind === "use" && rvalue.operand.kind !== "const" ? rvalue.operand.place : undefined;
}
