// Global value numbering: a value that a single-assignment local already holds is copied from it, not computed again.
import type { FreezeOracle } from "../freeze.ts";
import type { Assign, Body, Instruction, Local, Location, Operand, Place } from "../ir.ts";
import { isWhole, wholeLocal } from "../places.ts";
import { type Rewriter, rewrite } from "../rewrite.ts";
import { placeType, sameType } from "../type-text.ts";
import { keepStorage, keepValues } from "./longer-lives.ts";
import { SingleAssignment } from "./single-assignment.ts";
import { type Value, Values } from "./values.ts";

export function gvn(body: Body, oracle?: FreezeOracle): Body {
  const numbering = new Numbering(body, oracle);
  const blocks = [...body.blocks];
  for (const block of numbering.single.dominators.preorder) {
    const old = blocks[block];
    const statements = old.statements.map((statement, index) => numbering.simplify(statement, { block, index }));
    const terminator = numbering.simplify(old.terminator, { block, index: statements.length });
    blocks[block] = { ...old, statements, terminator };
  }
  return keepValues(keepStorage({ ...body, blocks }, numbering.reused), numbering.reused);
}

class Numbering {
  readonly single: SingleAssignment;
  readonly reused = new Set<Local>();
  private readonly body: Body;
  private readonly values: Values;

  constructor(body: Body, oracle: FreezeOracle | undefined) {
    this.body = body;
    this.single = new SingleAssignment(body, oracle);
    this.values = new Values(body, oracle);
    for (let local = 1; local <= body.argumentCount; local++) {
      if (!this.single.has(local)) continue;
      const value = this.values.fresh(body.locals[local], { isArgument: true });
      value.holder = local;
      this.values.ofLocal[local] = value;
    }
  }

  /** Instructions must come in the dominator tree's preorder, so that each value's latest holder is the one to try. */
  simplify<T extends Instruction>(instruction: T, location: Location): T {
    const rewriter: Rewriter = {
      place: (place) => place,
      operand: (operand) => this.simplifyOperand(operand, location),
    };
    if (instruction.kind === "call") {
      const simplified = rewrite(instruction, rewriter);
      this.define(instruction.destination, undefined, location);
      return simplified;
    }
    if (instruction.kind !== "assign") return rewrite(instruction, rewriter);
    const { place, rvalue }: Assign = instruction;
    const type = placeType(this.body.locals, place);
    const value = this.values.ofRvalue(rvalue, type);
    // A `deref_copy` must stay one, since drop elaboration looks through it.
    const known =
      rvalue.kind === "use" || rvalue.kind === "copyForDeref" ? undefined : this.operandFor(value, type, location);
    const simplified = known
      ? { ...instruction, rvalue: { kind: "use", operand: known } }
      : rewrite(instruction, rewriter);
    this.define(place, value, location);
    return simplified;
  }

  private simplifyOperand(operand: Operand, location: Location): Operand {
    if (operand.kind === "const") return operand;
    const { place } = operand;
    const value = this.values.ofPlace(place);
    if (isWhole(place) && value?.holder === place.local && value.literal === undefined) return operand;
    return this.operandFor(value, placeType(this.body.locals, place), location) ?? operand;
  }

  private operandFor(value: Value | undefined, type: string | undefined, location: Location): Operand | undefined {
    if (!value || type === undefined) return undefined;
    if (value.literal !== undefined && value.type === type) return { kind: "const", text: value.literal };
    const { holder } = value;
    if (holder === undefined || !this.single.isAssignedAt(holder, location)) return undefined;
    if (!sameType(this.body.locals[holder], type)) return undefined;
    this.reused.add(holder);
    return { kind: "copy", place: wholeLocal(holder) };
  }

  private define(place: Place, known: Value | undefined, location: Location): void {
    if (!isWhole(place) || !this.single.has(place.local)) return;
    const value = known ?? this.values.fresh(this.body.locals[place.local]);
    this.values.ofLocal[place.local] = value;
    if (value.holder === undefined || !this.single.isAssignedAt(value.holder, location)) value.holder = place.local;
  }
}
