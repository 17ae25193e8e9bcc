// A small, strict MIR interpreter. Moves leave their place uninitialised, storage comes and goes, and an aggregate is
// written field by field, so that a pass which is wrong about any of those changes the outcome or faults.
import type { Body, Operand, Place, Rvalue, Statement, Terminator } from "../../../server/src/mir/ir.ts";

/** A variant is kept as its number, and a place's fields are `parts`. */
export interface Slot {
  value?: number | Slot;
  parts?: Slot[];
  /** For a local, and for each part of it. */
  readonly storage: { live: boolean };
}

export interface Outcome {
  /** What the program showed to the functions that it called. */
  readonly trace: readonly string[];
  readonly end: string;
}

/** Undefined behaviour, or a construct that the interpreter does not know. */
export class Fault extends Error {}

const STEP_LIMIT = 100_000;
const VARIANTS = ["None", "Some"];

export function interpret(body: Body, args: readonly Slot[]): Outcome {
  return new Frame(body, args).run();
}

export function slot(value?: number | Slot, parts?: Slot[]): Slot {
  return { value, parts, storage: { live: true } };
}

class Frame {
  private readonly locals: Slot[];
  private readonly trace: string[] = [];

  constructor(
    private readonly body: Body,
    private readonly args: readonly Slot[],
  ) {
    this.locals = body.locals.map(() => slot());
    for (const statement of body.blocks.flatMap((block) => block.statements)) {
      if (statement.kind === "storageLive") this.locals[statement.local].storage.live = false;
    }
    for (const [index, argument] of args.entries()) store(this.locals[index + 1], argument);
  }

  run(): Outcome {
    let block = 0;
    for (let steps = 0; steps < STEP_LIMIT; steps++) {
      const { statements, terminator } = this.body.blocks[block];
      for (const statement of statements) this.execute(statement);
      if (terminator.kind === "return" || terminator.kind === "resume") {
        const result = terminator.kind === "return" ? show(this.locals[0]) : "panic";
        return { trace: this.trace, end: [result, ...this.args.map(show)].join(" ") };
      }
      const label = this.terminate(terminator);
      const edge = terminator.edges.find((each) => each.label === label) ?? terminator.edges.at(-1);
      if (!edge) throw new Fault(`\`${terminator.kind}\` leads nowhere`);
      block = edge.target;
    }
    throw new Fault("the program does not end");
  }

  private execute(statement: Statement): void {
    if (statement.kind === "assign") this.assign(statement.place, statement.rvalue);
    else if (statement.kind === "storageDead") this.locals[statement.local].storage.live = false;
    else if (statement.kind === "storageLive") {
      this.locals[statement.local].storage.live = false;
      this.locals[statement.local] = slot();
    } else if (statement.kind !== "nop") throw new Fault(`cannot run \`${statement.kind}\``);
  }

  private assign(place: Place, rvalue: Rvalue): void {
    const target = this.locate(place);
    if (rvalue.kind !== "aggregate") {
      store(target, this.evaluate(rvalue));
      return;
    }
    store(target, slot(rvalue.shape === "adt" ? VARIANTS.indexOf(rvalue.name.split("::").at(-1) ?? "") : undefined));
    for (const [index, operand] of rvalue.operands.entries()) store(partOf(target, index), this.read(operand));
  }

  private evaluate(rvalue: Rvalue): Slot {
    switch (rvalue.kind) {
      case "use":
        return this.read(rvalue.operand);
      case "borrow":
        return slot(this.locate(rvalue.place));
      case "discriminant":
        return slot(numberIn(this.locate(rvalue.place)));
      case "cast":
        return slot(numberIn(this.read(rvalue.operand)));
      case "binary": {
        const [left, right] = rvalue.operands.map((operand) => numberIn(this.read(operand)));
        return slot(Number(OPERATORS[rvalue.operator](left, right)) >>> 0);
      }
      default:
        throw new Fault(`cannot evaluate \`${rvalue.kind}\``);
    }
  }

  /** Gives the label of the edge to take; the last edge serves for any other. */
  private terminate(terminator: Terminator): string {
    if (terminator.kind === "switchInt") return String(numberIn(this.read(terminator.operand)));
    if (terminator.kind !== "call" || terminator.callee.kind !== "const") return "";
    const target = this.locate(terminator.destination);
    // The callee may write its result before it reads an argument that was passed in place.
    const copied = terminator.operands.map((operand) => (operand.kind === "move" ? undefined : this.read(operand)));
    store(target, slot());
    const args = terminator.operands.map((operand, index) => copied[index] ?? this.read(operand));
    this.trace.push(`${terminator.callee.text}(${args.map(show)})`);
    const result = FUNCTIONS[terminator.callee.text](args);
    if (result === undefined) return "unwind";
    store(target, slot(result >>> 0));
    return "return";
  }

  private read(operand: Operand): Slot {
    if (operand.kind === "const") return slot(operand.text === "true" ? 1 : Number.parseInt(operand.text, 10) || 0);
    const source = this.locate(operand.place);
    if (source.value === undefined && !source.parts) throw new Fault("read of an uninitialised place");
    const copy = slot();
    store(copy, source);
    if (operand.kind === "move") store(source, slot());
    return copy;
  }

  private locate({ local, projection }: Place): Slot {
    return projection.reduce((base, step) => {
      if (step.kind === "deref") return pointee(base);
      if (step.kind === "field") return partOf(base, step.index);
      if (step.kind === "index") return partOf(base, numberIn(live(this.locals[step.local])));
      if (step.kind === "downcast" && VARIANTS[numberIn(base)] === step.variant) return base;
      throw new Fault(`cannot project by \`${step.kind}\``);
    }, live(this.locals[local]));
  }
}

const OPERATORS: Record<string, (left: number, right: number) => number | boolean> = {
  Add: (left, right) => left + right,
  Sub: (left, right) => left - right,
  Mul: Math.imul,
  BitXor: (left, right) => left ^ right,
  BitAnd: (left, right) => left & right,
  Lt: (left, right) => left < right,
  Eq: (left, right) => left === right,
};

/** Undefined is a panic. */
const FUNCTIONS: Record<string, (args: readonly Slot[]) => number | undefined> = {
  observe: (args) => args.map(show).join().length,
  same: ([left, right]) => Number(pointee(left) === pointee(right)),
  risky: ([value]) => (numberIn(value) % 7 === 0 ? undefined : numberIn(value) + 1),
  poke: ([pointer]) => increment(pointee(pointer)),
  bump: ([cell]) => increment(partOf(pointee(cell), 0)),
};

function increment(target: Slot): number {
  target.value = (numberIn(target) + 1) >>> 0;
  return target.value;
}

/** Parts keep their identity, as pointers to them may exist. */
function store(target: Slot, source: Slot): void {
  target.value = source.value;
  const count = Math.max(target.parts?.length ?? 0, source.parts?.length ?? 0);
  for (let index = 0; index < count; index++) store(partOf(target, index), source.parts?.[index] ?? slot());
}

function partOf(base: Slot, index: number): Slot {
  base.parts ??= [];
  while (base.parts.length <= index) base.parts.push({ storage: base.storage });
  return base.parts[index];
}

function live(place: Slot): Slot {
  if (!place.storage.live) throw new Fault("use of a place that has no storage");
  return place;
}

function numberIn({ value }: Slot): number {
  if (typeof value !== "number") throw new Fault("read of an uninitialised number");
  return value;
}

function pointee({ value }: Slot): Slot {
  if (typeof value !== "object") throw new Fault("read of an uninitialised pointer");
  return live(value);
}

function show(place: Slot): string {
  if (typeof place.value === "object") return `&${show(pointee(place))}`;
  const parts = (place.parts ?? []).map(show).join().replace(/,+$/, "");
  return `${place.value ?? ""}${parts === "" ? "" : `(${parts})`}`;
}
