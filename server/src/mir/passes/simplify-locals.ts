// Removes the locals that nothing reads, with the statements that only fill them, and renumbers the rest.
import { forEachAccess, forEachDeclaredAccess, forEachInstruction } from "../accesses.ts";
import type { Body, Declaration, Instruction, Local } from "../ir.ts";
import { isIndirect } from "../places.ts";
import { mapInstructions, renameLocals } from "../rewrite.ts";

export function simplifyLocals(body: Body): Body {
  const dropped = new Set(
    body.blocks.flatMap(({ terminator }) => (terminator.kind === "drop" ? [terminator.place.local] : [])),
  );
  const used = usedLocals(body, dropped);
  const swept = mapInstructions(body, (statement) => {
    const local = filledLocal(statement, dropped);
    return local !== undefined && !used[local] ? undefined : statement;
  });
  const declarations = body.declarations.filter((each) => each.kind !== "let" || used[each.local]);
  // Opaque text is never edited, so the locals keep their numbers around it.
  if (hasOpaque(body)) {
    return { ...swept, declarations, locals: body.locals.map((type, local) => (used[local] ? type : "")) };
  }
  const numbers = new Int32Array(body.locals.length);
  const locals: string[] = [];
  body.locals.forEach((type, local) => {
    if (used[local]) numbers[local] = locals.push(type) - 1;
  });
  const renumbered = declarations.map(
    (each): Declaration => (each.kind === "let" ? { ...each, local: numbers[each.local] } : each),
  );
  return renameLocals({ ...swept, locals, declarations: renumbered }, (local) => numbers[local]);
}

/** Marks the locals that the instructions which stay name. Debug info counts as a use. */
function usedLocals(body: Body, dropped: ReadonlySet<Local>): Uint8Array {
  const used = new Uint8Array(body.locals.length);
  const fillers = body.locals.map((): Instruction[] => []);
  const pending: Local[] = [];
  const use = (local: Local) => {
    if (!used[local]) pending.push(local);
    used[local] = 1;
  };
  const keep = (instruction: Instruction) => forEachAccess(instruction, ({ local }) => use(local));
  for (let local = 0; local <= body.argumentCount; local++) use(local);
  forEachDeclaredAccess(body, ({ local }) => use(local));
  forEachInstruction(body, (instruction) => {
    const local = filledLocal(instruction, dropped);
    if (local === undefined) keep(instruction);
    else fillers[local].push(instruction);
  });
  for (let local = pending.pop(); local !== undefined; local = pending.pop()) fillers[local].forEach(keep);
  return used;
}

/** The local that the instruction writes or gives storage, if it has no other effect. */
function filledLocal(instruction: Instruction, dropped: ReadonlySet<Local>): Local | undefined {
  switch (instruction.kind) {
    case "storageLive":
    case "storageDead":
    case "debugValue":
      return instruction.local;
    case "assign": {
      let hasEffect = instruction.rvalue.kind === "cast" && instruction.rvalue.cast.startsWith("PointerExpose");
      // Until drops are elaborated, a move is what keeps a later `drop` from running. A move from behind a
      // pointer may empty a box that is dropped under another name.
      forEachAccess(instruction, (place, access) => {
        hasEffect ||= access === "move" && (dropped.has(place.local) || isIndirect(place));
      });
      return hasEffect || isIndirect(instruction.place) ? undefined : instruction.place.local;
    }
    case "setDiscriminant":
    case "deinit":
      return isIndirect(instruction.place) ? undefined : instruction.place.local;
    default:
      return undefined;
  }
}

function hasOpaque({ declarations, blocks }: Body): boolean {
  const isOpaque = ({ kind }: Instruction | Declaration) => kind === "opaque";
  return (
    declarations.some(isOpaque) || blocks.some((block) => isOpaque(block.terminator) || block.statements.some(isOpaque))
  );
}
