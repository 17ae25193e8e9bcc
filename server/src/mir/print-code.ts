// Prints places, statements, terminators and declarations as rustc does.
import type {
  Action,
  Aggregate,
  AsmOperand,
  Declaration,
  Instruction,
  Operand,
  Place,
  Projection,
  Rvalue,
  Statement,
  Terminator,
} from "./ir.ts";
import { BLOCK_NAME, replaceNumbers } from "./parse/brackets.ts";

export function printInstruction(instruction: Instruction): string {
  return "edges" in instruction ? printTerminator(instruction) : printStatement(instruction);
}

export function printStatement(statement: Statement): string {
  switch (statement.kind) {
    case "assign":
      return `${printPlace(statement.place)} = ${printRvalue(statement.rvalue)}`;
    case "storageLive":
      return `StorageLive(_${statement.local})`;
    case "storageDead":
      return `StorageDead(_${statement.local})`;
    case "setDiscriminant":
      return `discriminant(${printPlace(statement.place)}) = ${statement.variant}`;
    case "deinit":
      return `Deinit(${printPlace(statement.place)})`;
    case "placeMention":
      return `PlaceMention(${printPlace(statement.place)})`;
    case "dropHint":
      return `BackwardIncompatibleDropHint(${printPlace(statement.place)})`;
    case "fakeRead":
      return `FakeRead(${statement.detail}, ${printPlace(statement.place)})`;
    case "retag":
      return `Retag(${statement.detail}${printPlace(statement.place)})`;
    case "ascribeUserType":
      return `AscribeUserType(${printPlace(statement.place)}, ${statement.detail})`;
    case "assume":
      return `assume(${list(statement.operands)})`;
    case "copyNonOverlapping": {
      const [destination, source, count] = statement.operands.map(printOperand);
      return `copy_nonoverlapping(dst = ${destination}, src = ${source}, count = ${count})`;
    }
    case "coverage":
      return `Coverage::${statement.detail}`;
    case "constEvalCounter":
      return "ConstEvalCounter";
    case "nop":
      return "nop";
    case "debugValue":
      return `// DBG: _${statement.local} = &${statement.place ? printPlace(statement.place) : "?"}`;
    case "opaque":
      return statement.text;
  }
}

export function printTerminator(terminator: Terminator): string {
  const { edges, unwind } = terminator;
  const action = printAction(terminator);
  if (terminator.kind === "opaque") {
    let next = 0;
    return replaceNumbers(action, BLOCK_NAME, () => edges[next++].target);
  }
  if (edges.length === 0) return unwind === undefined ? action : `${action} -> unwind ${unwind}`;
  if (edges.length === 1 && unwind === undefined) return `${action} -> bb${edges[0].target}`;
  const entries = edges.map(({ label, target }) => `${label}: bb${target}`);
  if (unwind !== undefined) entries.push(`unwind ${unwind}`);
  return `${action} -> [${entries.join(", ")}]`;
}

/** A terminator without its edges. */
function printAction(action: Action): string {
  switch (action.kind) {
    case "goto":
    case "return":
    case "unreachable":
    case "resume":
    case "falseEdge":
    case "falseUnwind":
      return action.kind;
    case "coroutineDrop":
      return "coroutine_drop";
    case "terminate":
      return `terminate(${action.reason})`;
    case "switchInt":
      return `switchInt(${printOperand(action.operand)})`;
    case "drop":
      return `drop(${printPlace(action.place)})`;
    case "call":
      return `${printPlace(action.destination)} = ${printOperand(action.callee)}(${list(action.operands)})`;
    case "tailCall":
      return `tailcall ${printOperand(action.callee)}(${list(action.operands)})`;
    case "assert": {
      const parts = [printOperand(action.operand), action.message, ...action.operands.map(printOperand)];
      return `assert(${action.expected ? "" : "!"}${parts.join(", ")})`;
    }
    case "yield":
      return `${printPlace(action.destination)} = yield(${printOperand(action.operand)})`;
    case "inlineAsm":
      return `asm!(${[action.template, ...action.arguments.map(printAsmOperand)].join(", ")})`;
    case "opaque":
      return action.text;
  }
}

function printAsmOperand({ text, input, output }: AsmOperand): string {
  const sides = input ? [printOperand(input)] : [];
  if (output !== undefined) sides.push(output ? printPlace(output) : "_");
  return sides.length === 0 ? text : `${text} ${sides.join(" => ")}`;
}

function printRvalue(rvalue: Rvalue): string {
  switch (rvalue.kind) {
    case "use":
      return printOperand(rvalue.operand);
    case "repeat":
      return `[${printOperand(rvalue.operand)}; ${rvalue.count}]`;
    case "borrow": {
      const region = rvalue.region ? `${rvalue.region} ` : "";
      return `&${region}${rvalue.borrow === "shared" ? "" : `${rvalue.borrow} `}${printPlace(rvalue.place)}`;
    }
    case "threadLocal":
      return `&/*tls*/ ${rvalue.name}`;
    case "cast":
      return `${printOperand(rvalue.operand)} as ${rvalue.type} (${rvalue.cast})`;
    case "binary":
    case "unary":
      return `${rvalue.operator}(${list(rvalue.operands)})`;
    case "nullary":
      return `${rvalue.operator}(${rvalue.argument})`;
    case "discriminant":
      return `discriminant(${printPlace(rvalue.place)})`;
    case "len":
      return `Len(${printPlace(rvalue.place)})`;
    case "copyForDeref":
      return `deref_copy ${printPlace(rvalue.place)}`;
    case "shallowInitBox":
      return `ShallowInitBox(${printOperand(rvalue.operand)}, ${rvalue.type})`;
    case "wrapBinder":
      return `wrap_binder!(${printOperand(rvalue.operand)}; ${rvalue.type})`;
    case "aggregate":
      return printAggregate(rvalue);
  }
}

function printAggregate({ shape, name, fields, operands }: Aggregate): string {
  if (shape === "array") return `[${list(operands)}]`;
  if (shape === "tuple") return `(${list(operands)}${operands.length === 1 ? "," : ""})`;
  if (shape === "rawPointer") return `${name} from (${list(operands)})`;
  if (operands.length === 0) return name;
  if (!fields) return `${name}(${list(operands)})`;
  return `${name} { ${operands.map((operand, index) => `${fields[index]}: ${printOperand(operand)}`).join(", ")} }`;
}

function list(operands: readonly Operand[]): string {
  return operands.map(printOperand).join(", ");
}

function printOperand(operand: Operand): string {
  const text = operand.kind === "const" ? operand.text : printPlace(operand.place);
  return operand.bare ? text : `${operand.kind} ${text}`;
}

export function printPlace(place: Place): string {
  return place.projection.reduce(printProjection, `_${place.local}`);
}

function printProjection(base: string, projection: Projection): string {
  switch (projection.kind) {
    case "deref":
      return `(*${base})`;
    case "field":
      return `(${base}.${projection.index}: ${projection.type})`;
    case "index":
      return `${base}[_${projection.local}]`;
    case "constantIndex":
      return `${base}[${projection.fromEnd ? "-" : ""}${projection.offset} of ${projection.minLength}]`;
    case "subslice": {
      const { from, to, fromEnd } = projection;
      if (!fromEnd) return `${base}[${from}..${to}]`;
      return to === 0 ? `${base}[${from}:]` : `${base}[${from === 0 ? "" : from}:-${to}]`;
    }
    case "downcast":
      return `(${base} as ${projection.variant})`;
    case "cast":
      return `(${base} as ${projection.type})`;
    case "unwrapBinder":
      return `unwrap_binder!(${base})`;
  }
}

export function printDeclaration(declaration: Declaration, locals: readonly string[]): string {
  switch (declaration.kind) {
    case "let": {
      const { mutable, local, userTypes } = declaration;
      return `let ${mutable ? "mut " : ""}_${local}: ${locals[local]}${userTypes};`;
    }
    case "debug":
      return `debug ${declaration.name} => ${printOperand(declaration.value)};`;
    case "scope":
      return `scope ${declaration.id}${declaration.inlined === undefined ? "" : ` (inlined ${declaration.inlined})`} {`;
    case "end":
      return "}";
    case "opaque":
      return declaration.text;
  }
}

export function indentation(depth: number): string {
  return "    ".repeat(depth);
}

/** rustc starts comments after column 40. */
export function commentPadding(before: string, code: string): string {
  const indent = before.length - before.lastIndexOf("\n") - 1;
  return " ".repeat(Math.max(40 - indent - code.length, 0) + 1);
}
