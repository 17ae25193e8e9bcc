// Checks that places do not overlap where an instruction may read one while it writes the other.
import { forEachInstruction } from "../accesses.ts";
import type { Body, Instruction, Operand, Place, Rvalue } from "../ir.ts";
import { contains } from "../places.ts";
import { printPlace } from "../print-code.ts";
import type { Problem } from "./problem.ts";

export function overlapProblems(body: Body): Problem[] {
  const problems: Problem[] = [];
  forEachInstruction(body, (instruction, location) => {
    const message = faultOf(instruction);
    if (message) problems.push({ location, message });
  });
  return problems;
}

function faultOf(instruction: Instruction): string | undefined {
  if (instruction.kind === "assign") {
    const { place, rvalue } = instruction;
    const source = placesOf(copiedOperands(rvalue)).find((other) => overlap(place, other));
    return source && `the assignment to \`${printPlace(place)}\` overlaps its source \`${printPlace(source)}\``;
  }
  if (instruction.kind !== "call" && instruction.kind !== "tailCall") return undefined;
  // A moved argument and the destination may be passed by address.
  const passed = placesOf(instruction.operands.filter(({ kind }) => kind === "move"));
  if (instruction.kind === "call") passed.push(instruction.destination);
  const shared = passed.find((place, index) => passed.slice(index + 1).some((other) => overlap(place, other)));
  return shared && `the moved argument \`${printPlace(shared)}\` overlaps another one or the call's destination`;
}

/** Those whose memory is copied straight to the destination. Arithmetic and casts load their operands first. */
function copiedOperands(rvalue: Rvalue): readonly Operand[] {
  if (rvalue.kind === "aggregate") return rvalue.operands;
  return rvalue.kind === "use" || rvalue.kind === "repeat" ? [rvalue.operand] : [];
}

function placesOf(operands: readonly Operand[]): Place[] {
  return operands.flatMap((operand) => (operand.kind === "const" ? [] : [operand.place]));
}

function overlap(left: Place, right: Place): boolean {
  return contains(left, right) || contains(right, left);
}
