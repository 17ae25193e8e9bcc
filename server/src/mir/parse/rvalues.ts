// Parses the right-hand side of an assignment.
import type { Aggregate, BorrowKind, Operand, Rvalue } from "../ir.ts";
import { isFunction, isPrimitive, namedType } from "../type-text.ts";
import { indexOutside, lastGroup, splitOutside } from "./brackets.ts";
import { isPath, namesNoLocal, parseOperand, parseOperandList, parseOperands, parsePlace } from "./operands.ts";

const BINARY =
  /^(?:(?:Add|Sub|Mul)(?:Unchecked|WithOverflow)?|Checked(?:Add|Sub|Mul|Shl|Shr)|Sh[lr](?:Unchecked)?|Div|Rem|Bit(?:Xor|And|Or)|Eq|Ne|[LG][te]|Cmp|Offset)$/;
const UNARY = /^(?:Not|Neg|PtrMetadata)$/;
const NULLARY = /^(?:SizeOf|AlignOf|OffsetOf|UbChecks|ContractChecks|OverflowChecks)$/;
const BORROWS: readonly BorrowKind[] = ["raw const (fake)", "raw const", "raw mut", "fake shallow", "fake", "mut"];

/** `type` is the destination's, if known. It tells the operator `Add(…)` from a tuple struct of that name. */
export function parseRvalue(text: string, type: string | undefined): Rvalue | undefined {
  if (text.startsWith("&")) return parseBorrow(text.slice(1));
  if (text.startsWith("deref_copy ")) {
    const place = parsePlace(text.slice("deref_copy ".length));
    return place && { kind: "copyForDeref", place };
  }
  const as = text.includes(" as ") ? indexOutside(text, " as ") : -1;
  if (as >= 0) {
    const operand = parseOperand(text.slice(0, as));
    const group = lastGroup(text.slice(as + " as ".length), "(");
    return operand && group && { kind: "cast", operand, type: group.head.trimEnd(), cast: group.inside };
  }
  const operand = parseOperand(text);
  if (operand?.kind === "const" && operand.bare && type !== undefined && !isPlainValue(type)) {
    return { kind: "aggregate", shape: "adt", name: text, operands: [] };
  }
  if (operand) return { kind: "use", operand };
  if (text.endsWith("]")) return parseArray(text);
  if (text.endsWith("}")) return parseBraced(text);
  const group = lastGroup(text, "(");
  return group && parseApplication(group.head, group.inside, type);
}

function parseBorrow(text: string): Rvalue | undefined {
  if (text.startsWith("/*tls*/ ")) return { kind: "threadLocal", name: text.slice("/*tls*/ ".length) };
  const region = /^'\S+(?= )/.exec(text)?.[0];
  const rest = region ? text.slice(region.length + 1) : text;
  const borrow = BORROWS.find((kind) => rest.startsWith(`${kind} `));
  const place = parsePlace(borrow ? rest.slice(borrow.length + 1) : rest);
  return place && { kind: "borrow", borrow: borrow ?? "shared", region, place };
}

function parseArray(text: string): Rvalue | undefined {
  if (!text.startsWith("[")) return undefined;
  const [element, count] = splitOutside(text.slice(1, -1), "; ");
  if (count === undefined) return aggregate("array", "", parseOperandList(element ?? ""));
  const operand = parseOperand(element);
  return operand && namesNoLocal(count) ? { kind: "repeat", operand, count } : undefined;
}

function parseBraced(text: string): Rvalue | undefined {
  const group = lastGroup(text, "{");
  if (!group) return undefined;
  if (group.head === "") return namesNoLocal(text) ? aggregate("closure", text, []) : undefined;
  const name = group.head.trimEnd();
  const shape = name.startsWith("{") ? "closure" : "adt";
  if (shape === "adt" && !isPath(name)) return undefined;
  const entries = splitOutside(group.inside.trim(), ", ");
  const fields = entries.map((entry) => entry.slice(0, entry.indexOf(": ")));
  const operands = parseOperands(entries.map((entry, index) => entry.slice(fields[index].length + 2)));
  return operands && { kind: "aggregate", shape, name, fields, operands };
}

function parseApplication(head: string, inside: string, type: string | undefined): Rvalue | undefined {
  if (head === "") return aggregate("tuple", "", parseOperandList(inside.replace(/,$/, "")));
  if (head.endsWith(" from "))
    return aggregate("rawPointer", head.slice(0, -" from ".length), parseOperandList(inside));
  const builtIn = parseBuiltIn(head, inside);
  if (builtIn && (type === undefined || namedType(type)?.path.split("::").at(-1) !== head)) return builtIn;
  // Only a named type has a constructor, so anything else is an operator of a newer rustc.
  if (!isPath(head) || (type !== undefined && (isPlainValue(type) || /^[&*([]/.test(type)))) return undefined;
  return aggregate("adt", head, parseOperandList(inside));
}

function parseBuiltIn(operator: string, inside: string): Rvalue | undefined {
  if (operator === "discriminant" || operator === "Len") {
    const place = parsePlace(inside);
    return place && { kind: operator === "Len" ? "len" : operator, place };
  }
  if (operator === "ShallowInitBox" || operator === "wrap_binder!") {
    const isBox = operator === "ShallowInitBox";
    const [first, type] = splitOutside(inside, isBox ? ", " : "; ");
    const operand = type === undefined ? undefined : parseOperand(first);
    return operand && { kind: isBox ? "shallowInitBox" : "wrapBinder", operand, type };
  }
  if (NULLARY.test(operator)) return namesNoLocal(inside) ? { kind: "nullary", operator, argument: inside } : undefined;
  const kind = BINARY.test(operator) ? "binary" : UNARY.test(operator) ? "unary" : undefined;
  const operands = kind && parseOperandList(inside);
  return kind && operands?.length === (kind === "binary" ? 2 : 1) ? { kind, operator, operands } : undefined;
}

function isPlainValue(type: string): boolean {
  return isPrimitive(type) || isFunction(type);
}

function aggregate(
  shape: Aggregate["shape"],
  name: string,
  operands: readonly Operand[] | undefined,
): Rvalue | undefined {
  return operands && { kind: "aggregate", shape, name, operands };
}
