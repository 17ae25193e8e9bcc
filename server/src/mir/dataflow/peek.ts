// Answers `rustc_peek` calls, rustc's way of testing a dataflow analysis from Rust source.
import type { Body, Location, Place, Statement } from "../ir.ts";
import { isWhole } from "../places.ts";
import { printPlace } from "../print-code.ts";
import type { Problem } from "../validate/problem.ts";
import type { Solution } from "./framework.ts";

/** The pass after which rustc's own check looks at the MIR. */
export const PEEK_STAGE = "SimplifyCfg-initial";

const PEEK = /^(?:\w+::)*rustc_peek::<(&?)/;

/** rustc's errors: one for each call whose argument is not in the state where it is borrowed or copied. */
export function answerPeeks(solution: Solution): Problem[] {
  const { body, analysis } = solution;
  const calls = peekCalls(body);
  if (calls.length === 0) return [];
  const bits = new Map(Array.from({ length: analysis.size }, (_, bit) => [analysis.describe(bit), bit]));
  return calls.flatMap(({ location, argument, byReference }) => {
    const { statements } = body.blocks[location.block];
    const index = statements.findLastIndex((each) => each.kind === "assign" && each.place.local === argument.local);
    const place = isWhole(argument) && index >= 0 ? peekedPlace(statements[index], byReference) : undefined;
    const fail = (text: string) => [{ location, message: `rustc_peek: ${text}` }];
    if (!place) return fail("argument expression must be either `place` or `&place`");
    const backward = analysis.direction === "backward";
    const bit = bits.get(printPlace(place));
    if (bit === undefined) return fail(backward ? "argument was not a local" : "argument untracked");
    let isSet = false;
    solution.forEachState(location.block, (state, at) => {
      if (at === (backward ? index + 1 : index)) isSet = state.has(bit);
    });
    return isSet ? [] : fail("bit not set");
  });
}

export function peekCalls(body: Body): { location: Location; argument: Place; byReference: boolean }[] {
  return body.blocks.flatMap(({ statements, terminator }, block) => {
    if (terminator.kind !== "call" || terminator.callee.kind !== "const") return [];
    const match = PEEK.exec(terminator.callee.text);
    const [operand] = terminator.operands;
    if (!match || !operand || operand.kind === "const") return [];
    return [{ location: { block, index: statements.length }, argument: operand.place, byReference: match[1] === "&" }];
  });
}

function peekedPlace(statement: Statement, byReference: boolean): Place | undefined {
  if (statement.kind !== "assign") return undefined;
  const { rvalue } = statement;
  if (byReference) return rvalue.kind === "borrow" ? rvalue.place : undefined;
  return rvalue.kind === "use" && rvalue.operand.kind !== "const" ? rvalue.operand.place : undefined;
}
