// What each statement and terminator does to the places that it names.
import {
  type Body,
  type BorrowKind,
  type Instruction,
  type Location,
  type Operand,
  type Place,
  RETURN_PLACE,
  type Rvalue,
} from "./ir.ts";
import { wholeLocal } from "./places.ts";

export type Access =
  | "copy"
  | "move"
  /** Looks at the place without copying it: a discriminant, a length, a fake read or a fake borrow. */
  | "inspect"
  | "sharedBorrow"
  /** Also any raw borrow and a retag, after which the place may be written through the pointer. */
  | "mutableBorrow"
  | "drop"
  | "store"
  /** A store that happens on the terminator's normal edge only. */
  | "output"
  /** A write that leaves the rest of the place as it was, such as setting a discriminant. */
  | "update"
  | "storageLive"
  | "storageDead"
  /** Names the place, and does nothing at run time. */
  | "note"
  | "unknown";

type AccessVisitor = (place: Place, access: Access) => void;

const BORROWS: Record<BorrowKind, Access> = {
  shared: "sharedBorrow",
  mut: "mutableBorrow",
  "raw const": "mutableBorrow",
  "raw mut": "mutableBorrow",
  fake: "inspect",
  "fake shallow": "inspect",
  "raw const (fake)": "inspect",
};

/** Visits reads before writes. A local that indexes a place is visited as a copy of its own. */
export function forEachAccess(instruction: Instruction, visit: AccessVisitor): void {
  switch (instruction.kind) {
    case "assign":
      visitRvalue(instruction.rvalue, visit);
      visitPlace(instruction.place, "store", visit);
      break;
    case "storageLive":
    case "storageDead":
      visit(wholeLocal(instruction.local), instruction.kind);
      break;
    case "setDiscriminant":
    case "deinit":
      visitPlace(instruction.place, "update", visit);
      break;
    case "placeMention":
    case "fakeRead":
      visitPlace(instruction.place, "inspect", visit);
      break;
    case "retag":
      visitPlace(instruction.place, "mutableBorrow", visit);
      break;
    case "ascribeUserType":
    case "dropHint":
      visitPlace(instruction.place, "note", visit);
      break;
    case "debugValue":
      visit(wholeLocal(instruction.local), "note");
      if (instruction.place) visitPlace(instruction.place, "note", visit);
      break;
    case "drop":
      visitPlace(instruction.place, "drop", visit);
      break;
    case "return":
      visit(wholeLocal(RETURN_PLACE), "move");
      break;
    case "inlineAsm":
      for (const { input } of instruction.arguments) if (input) visitOperand(input, visit);
      for (const { output } of instruction.arguments) if (output) visitPlace(output, "output", visit);
      break;
    case "opaque":
      for (const local of instruction.locals) visit(wholeLocal(local), "unknown");
      // An unknown terminator may be a new way to return.
      if ("edges" in instruction) visit(wholeLocal(RETURN_PLACE), "unknown");
      break;
    default:
      if ("callee" in instruction) visitOperand(instruction.callee, visit);
      if ("operand" in instruction) visitOperand(instruction.operand, visit);
      if ("operands" in instruction) for (const operand of instruction.operands) visitOperand(operand, visit);
      if ("destination" in instruction) visitPlace(instruction.destination, "output", visit);
  }
}

function visitRvalue(rvalue: Rvalue, visit: AccessVisitor): void {
  if (rvalue.kind === "borrow") visitPlace(rvalue.place, BORROWS[rvalue.borrow], visit);
  else if ("place" in rvalue) visitPlace(rvalue.place, rvalue.kind === "copyForDeref" ? "copy" : "inspect", visit);
  else if ("operand" in rvalue) visitOperand(rvalue.operand, visit);
  else if ("operands" in rvalue) for (const operand of rvalue.operands) visitOperand(operand, visit);
}

function visitOperand(operand: Operand, visit: AccessVisitor): void {
  if (operand.kind !== "const") visitPlace(operand.place, operand.kind, visit);
}

function visitPlace(place: Place, access: Access, visit: AccessVisitor): void {
  for (const step of place.projection) {
    if (step.kind === "index") visit(wholeLocal(step.local), access === "note" ? "note" : "copy");
  }
  visit(place, access);
}

/** Whether the access has no bearing on the value in the place. */
export function isBookkeeping(access: Access): boolean {
  return access === "note" || access === "storageLive" || access === "storageDead";
}

export function isWrite(access: Access): boolean {
  return access === "store" || access === "output" || access === "update";
}

/** Visits the places in debug info as notes, and the locals in unknown declarations as unknown. */
export function forEachDeclaredAccess(body: Body, visit: AccessVisitor): void {
  for (const declaration of body.declarations) {
    if (declaration.kind === "opaque") forEachAccess(declaration, visit);
    if (declaration.kind === "debug" && declaration.value.kind !== "const") {
      visitPlace(declaration.value.place, "note", visit);
    }
  }
}

/** Visits `blocks` in the order given; by default, all of them. */
export function forEachInstruction(
  body: Body,
  visit: (instruction: Instruction, location: Location) => void,
  blocks: Iterable<number> = body.blocks.keys(),
): void {
  for (const block of blocks) {
    const { statements, terminator } = body.blocks[block];
    for (let index = 0; index < statements.length; index++) visit(statements[index], { block, index });
    visit(terminator, { block, index: statements.length });
  }
}
