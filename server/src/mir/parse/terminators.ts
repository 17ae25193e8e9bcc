// Parses one terminator. Whatever would not print back as it was written is kept as opaque text, with its edges.
import type { Action, AsmOperand, Edge, Terminator } from "../ir.ts";
import { printTerminator } from "../print-code.ts";
import { BLOCK_NAME, lastGroup, numbersIn, splitOutside } from "./brackets.ts";
import { namesNoLocal, parseOperand, parseOperandList, parseOperands, parsePlace } from "./operands.ts";
import { opaque, splitAssignment } from "./statements.ts";

const PLAIN = new Map<string, Action>([
  ["goto", { kind: "goto" }],
  ["return", { kind: "return" }],
  ["unreachable", { kind: "unreachable" }],
  ["resume", { kind: "resume" }],
  ["coroutine_drop", { kind: "coroutineDrop" }],
  ["falseEdge", { kind: "falseEdge" }],
  ["falseUnwind", { kind: "falseUnwind" }],
]);

/** rustc prints no label on a lone edge. */
const LONE_LABELS: Partial<Record<Action["kind"], string>> = {
  goto: "",
  switchInt: "otherwise",
  assert: "success",
  yield: "resume",
  falseUnwind: "real",
};

/** `unwindsTo` tells whether an edge to that block would be an unwind edge: `f() -> bb2` may be either kind. */
export function parseTerminator(
  code: string,
  locals: readonly string[],
  unwindsTo: (block: number) => boolean,
): Terminator {
  const terminator = parseKnown(code, unwindsTo);
  if (terminator && printTerminator(terminator) === code) return terminator;
  const edges = numbersIn(code, BLOCK_NAME).map((target) => ({ label: unwindsTo(target) ? "unwind" : "", target }));
  return { ...opaque(code, locals), edges };
}

function parseKnown(code: string, unwindsTo: (block: number) => boolean): Terminator | undefined {
  const tail = / -> (?:bb(\d{1,9})|unwind (\w+(?:\(\w+\))?)|\[([\w\s:,()-]*)\])$/.exec(code);
  const action = parseAction(tail ? code.slice(0, tail.index) : code);
  if (!action) return undefined;
  if (tail?.[1] !== undefined) {
    const target = Number(tail[1]);
    const label = LONE_LABELS[action.kind] ?? (unwindsTo(target) ? "unwind" : "return");
    return { ...action, edges: [{ label, target }] };
  }
  const edges: Edge[] = [];
  let unwind = tail?.[2];
  for (const entry of tail?.[3]?.split(", ") ?? []) {
    const edge = /^(\S+): bb(\d{1,9})$/.exec(entry);
    if (edge) edges.push({ label: edge[1], target: Number(edge[2]) });
    else unwind = entry.slice("unwind ".length);
  }
  return { ...action, edges, unwind };
}

function parseAction(text: string): Action | undefined {
  const group = lastGroup(text, "(");
  if (!group) return PLAIN.get(text);
  const { head, inside } = group;
  switch (head) {
    case "terminate":
      return /^\w+$/.test(inside) ? { kind: "terminate", reason: inside } : undefined;
    case "switchInt": {
      const operand = parseOperand(inside);
      return operand && { kind: "switchInt", operand };
    }
    case "drop": {
      const place = parsePlace(inside);
      return place && { kind: "drop", place };
    }
    case "assert": {
      const expected = !inside.startsWith("!");
      const [condition = "", message, ...rest] = splitOutside(expected ? inside : inside.slice(1), ", ");
      const operand = parseOperand(condition);
      const operands = message?.startsWith('"') ? parseOperands(rest) : undefined;
      return operand && operands && { kind: "assert", operand, expected, message, operands };
    }
    case "asm!": {
      const [template, ...rest] = splitOutside(inside, ", ");
      const operands = rest.map(parseAsmOperand);
      return operands.every((operand) => operand !== undefined)
        ? { kind: "inlineAsm", template, arguments: operands }
        : undefined;
    }
    default:
      return parseCall(head, inside);
  }
}

function parseCall(head: string, inside: string): Action | undefined {
  const operands = parseOperandList(inside);
  if (!operands) return undefined;
  if (head.startsWith("tailcall ")) {
    const callee = parseOperand(head.slice("tailcall ".length));
    return callee && { kind: "tailCall", callee, operands };
  }
  const assignment = splitAssignment(head);
  if (!assignment) return undefined;
  const destination = assignment.place;
  if (assignment.value === "yield" && operands.length === 1)
    return { kind: "yield", destination, operand: operands[0] };
  const callee = parseOperand(assignment.value);
  return callee && { kind: "call", destination, callee, operands };
}

function parseAsmOperand(whole: string): AsmOperand | undefined {
  const match = /^((in)?(?:late)?(out)?\([^)]*\)) (.*)$/s.exec(whole);
  if (!match) return namesNoLocal(whole) ? { text: whole } : undefined;
  const [, text, reads, writes, rest] = match;
  const sides = splitOutside(rest, " => ");
  const input = reads ? parseOperand(sides[0] ?? "") : undefined;
  if (!writes) return { text, input, output: undefined };
  const written = sides.at(-1) ?? "";
  return { text, input, output: written === "_" ? null : parsePlace(written) };
}
