// Builds changed copies of instructions and bodies.
import type { Body, Declaration, Instruction, Local, Operand, Place, Statement, Terminator } from "./ir.ts";

export interface Rewriter {
  /** Called for each operand. */
  operand(operand: Operand): Operand;
  /** Called for each place that is not in an operand. */
  place(place: Place): Place;
}

/** Opaque text and bare locals (as in `StorageLive`) are left alone. */
export function rewrite<T extends Instruction>(instruction: T, rewriter: Rewriter): T {
  if (instruction.kind === "assign") {
    return {
      ...instruction,
      place: rewriter.place(instruction.place),
      rvalue: rewriteParts(instruction.rvalue, rewriter),
    };
  }
  if (instruction.kind !== "inlineAsm") return rewriteParts(instruction, rewriter);
  const operands = instruction.arguments.map(({ text, input, output }) => ({
    text,
    input: input && rewriter.operand(input),
    output: output && rewriter.place(output),
  }));
  return { ...instruction, arguments: operands };
}

/** Every node of the IR gives its operands and places these names. */
interface Parts {
  kind: string;
  place?: Place;
  destination?: Place;
  callee?: Operand;
  operand?: Operand;
  operands?: readonly Operand[];
}

function rewriteParts<T extends Readonly<Parts>>(node: T, rewriter: Rewriter): T {
  const result = { ...node };
  const parts: Parts = result;
  if (parts.place) parts.place = rewriter.place(parts.place);
  if (parts.destination) parts.destination = rewriter.place(parts.destination);
  if (parts.callee) parts.callee = rewriter.operand(parts.callee);
  if (parts.operand) parts.operand = rewriter.operand(parts.operand);
  if (parts.operands) parts.operands = parts.operands.map((operand) => rewriter.operand(operand));
  return result;
}

/** `statement` gives undefined to remove one. */
export function mapInstructions(
  body: Body,
  statement: (statement: Statement) => Statement | undefined,
  terminator: (terminator: Terminator) => Terminator = (same) => same,
): Body {
  const blocks = body.blocks.map((block) => ({
    ...block,
    statements: block.statements.map((each) => statement(each)).filter((each) => each !== undefined),
    terminator: terminator(block.terminator),
  }));
  return { ...body, blocks };
}

/** Renames locals wherever they are used. Their `let`s are the caller's to change. */
export function renameLocals(body: Body, rename: (local: Local) => Local): Body {
  const place = (old: Place): Place => {
    const local = rename(old.local);
    if (!old.projection.some(({ kind }) => kind === "index")) return local === old.local ? old : { ...old, local };
    return {
      local,
      projection: old.projection.map((step) => (step.kind === "index" ? { ...step, local: rename(step.local) } : step)),
    };
  };
  const operand = (old: Operand): Operand => (old.kind === "const" ? old : { ...old, place: place(old.place) });
  const rewriter = { place, operand };
  const renamed = mapInstructions(
    body,
    (statement) =>
      rewrite("local" in statement ? { ...statement, local: rename(statement.local) } : statement, rewriter),
    (terminator) => rewrite(terminator, rewriter),
  );
  const declarations = body.declarations.map(
    (each): Declaration => (each.kind === "debug" ? { ...each, value: operand(each.value) } : each),
  );
  return { ...renamed, declarations };
}
