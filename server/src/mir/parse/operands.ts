// Parses places and operands. Each function takes the whole text of one, and gives undefined for anything else.
import type { Operand, Place, Projection } from "../ir.ts";
import { wholeLocal } from "../places.ts";
import { indexOutside, numbersIn, splitOutside } from "./brackets.ts";

const PLACE_KEYWORDS = ["copy", "move"] as const;
const BASE = /^((?:\(\*?|unwrap_binder!\(){0,1000})_(\d{1,9})/;
const FIELD = /\.(\d+): /y;
const BRACKET = /\[(?:_(\d{1,9})|(-?)(\d+) of (\d+)|(\d+)\.\.(\d+)|(\d*):(?:-(\d+))?)\]/y;

export function parsePlace(text: string): Place | undefined {
  const base = BASE.exec(text);
  if (!base) return undefined;
  const local = Number(base[2]);
  if (base[0].length === text.length) return base[1] === "" ? wholeLocal(local) : undefined;

  const open = base[1].match(/\(\*?|unwrap_binder!\(/g) ?? [];
  const projection: Projection[] = [];
  let index = base[0].length;
  while (index < text.length) {
    BRACKET.lastIndex = index;
    const bracket = BRACKET.exec(text);
    if (bracket) {
      projection.push(bracketProjection(bracket));
      index += bracket[0].length;
      continue;
    }
    const close = indexOutside(text, ")", index);
    const step = close < 0 ? undefined : parenthesisedProjection(open.pop(), text.slice(index, close));
    if (!step) return undefined;
    projection.push(step);
    index = close + 1;
  }
  return open.length === 0 ? { local, projection } : undefined;
}

function bracketProjection([, local, minus, offset, length, from, to, head, tail]: RegExpExecArray): Projection {
  if (local) return { kind: "index", local: Number(local) };
  if (offset)
    return { kind: "constantIndex", offset: Number(offset), minLength: Number(length), fromEnd: minus === "-" };
  if (from) return { kind: "subslice", from: Number(from), to: Number(to), fromEnd: false };
  return { kind: "subslice", from: Number(head), to: Number(tail ?? 0), fromEnd: true };
}

function parenthesisedProjection(opener: string | undefined, text: string): Projection | undefined {
  if (opener === undefined) return undefined;
  if (opener !== "(") return text === "" ? { kind: opener === "(*" ? "deref" : "unwrapBinder" } : undefined;
  FIELD.lastIndex = 0;
  const field = FIELD.exec(text);
  if (field) return { kind: "field", index: Number(field[1]), type: text.slice(field[0].length) };
  if (!text.startsWith(" as ")) return undefined;
  const name = text.slice(" as ".length);
  return /^[\p{ID_Continue}#]+$/u.test(name) ? { kind: "downcast", variant: name } : { kind: "cast", type: name };
}

export function parseOperand(text: string): Operand | undefined {
  const kind = PLACE_KEYWORDS.find((keyword) => text.startsWith(`${keyword} `));
  if (kind) {
    const place = parsePlace(text.slice(kind.length + 1));
    return place && { kind, place };
  }
  if (text.startsWith("const "))
    return namesNoLocal(text) ? { kind: "const", text: text.slice("const ".length) } : undefined;
  const place = parsePlace(text);
  if (place) return { kind: "copy", place, bare: true };
  return isPath(text) ? { kind: "const", text, bare: true } : undefined;
}

export function parseOperands(texts: readonly string[]): Operand[] | undefined {
  const operands = texts.map(parseOperand);
  return operands.every((operand) => operand !== undefined) ? operands : undefined;
}

export function parseOperandList(text: string): Operand[] | undefined {
  return parseOperands(splitOutside(text, ", "));
}

export function isPath(text: string): boolean {
  return /^(?!_\d+\b)[\p{ID_Start}_<]/u.test(text) && [" ", "(", "["].every((mark) => indexOutside(text, mark) < 0);
}

/** Text that is kept unparsed must hide no use of a local. A type parameter or a field may be named `_0` too. */
export function namesNoLocal(text: string): boolean {
  return !text.includes("_") || numbersIn(text, /(\b(?:copy|move) [(*]*_)(\d+)/g).length === 0;
}
