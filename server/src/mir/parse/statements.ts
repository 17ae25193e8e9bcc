// Parses one statement. Whatever would not print back as it was written is kept as opaque text.
import type { Opaque, Place, Statement } from "../ir.ts";
import { printStatement } from "../print-code.ts";
import { placeType } from "../type-text.ts";
import { indexOutside, LOCAL_NAME, numbersIn, splitOutside } from "./brackets.ts";
import { parseOperands, parsePlace } from "./operands.ts";
import { parseRvalue } from "./rvalues.ts";

const PLACE_STATEMENTS = {
  Deinit: "deinit",
  PlaceMention: "placeMention",
  BackwardIncompatibleDropHint: "dropHint",
} as const;

/** `code` has no final semicolon. `locals` holds each local's type. */
export function parseStatement(code: string, locals: readonly string[]): Statement {
  const statement = parseKnown(code, locals);
  return statement && printStatement(statement) === code ? statement : opaque(code, locals);
}

export function opaque(text: string, locals: readonly string[]): Opaque {
  return { kind: "opaque", text, locals: [...new Set(numbersIn(text, LOCAL_NAME))].filter((local) => locals[local]) };
}

function parseKnown(code: string, locals: readonly string[]): Statement | undefined {
  if (code.startsWith("_") || code.startsWith("(") || code.startsWith("unwrap_binder!")) {
    const assignment = splitAssignment(code);
    const rvalue = assignment && parseRvalue(assignment.value, placeType(locals, assignment.place));
    return assignment && rvalue && { kind: "assign", place: assignment.place, rvalue };
  }
  if (code === "nop") return { kind: "nop" };
  if (code === "ConstEvalCounter") return { kind: "constEvalCounter" };
  if (code.startsWith("Coverage::")) return { kind: "coverage", detail: code.slice("Coverage::".length) };
  const debug = /^\/\/ DBG: _(\d{1,9}) = &(.*)$/.exec(code);
  if (debug) return { kind: "debugValue", local: Number(debug[1]), place: parsePlace(debug[2]) };
  const discriminant = /^discriminant\((.*)\) = (\d+)$/.exec(code);
  if (discriminant) {
    const place = parsePlace(discriminant[1]);
    return place && { kind: "setDiscriminant", place, variant: Number(discriminant[2]) };
  }
  const call = /^(\w+)\((.*)\)$/s.exec(code);
  return call ? parseCallForm(call[1], call[2]) : undefined;
}

export function splitAssignment(code: string): { readonly place: Place; readonly value: string } | undefined {
  const equals = indexOutside(code, " = ");
  const place = equals < 0 ? undefined : parsePlace(code.slice(0, equals));
  return place && { place, value: code.slice(equals + " = ".length) };
}

function parseCallForm(name: string, inside: string): Statement | undefined {
  switch (name) {
    case "StorageLive":
    case "StorageDead": {
      const place = parsePlace(inside);
      return place && { kind: name === "StorageLive" ? "storageLive" : "storageDead", local: place.local };
    }
    case "Deinit":
    case "PlaceMention":
    case "BackwardIncompatibleDropHint": {
      const place = parsePlace(inside);
      return place && { kind: PLACE_STATEMENTS[name], place };
    }
    case "FakeRead": {
      const [detail, text = ""] = splitOutside(inside, ", ");
      const place = parsePlace(text);
      return place && { kind: "fakeRead", place, detail };
    }
    case "Retag": {
      const detail = /^\[[\w ]+\] /.exec(inside)?.[0] ?? "";
      const place = parsePlace(inside.slice(detail.length));
      return place && { kind: "retag", place, detail };
    }
    case "AscribeUserType": {
      const comma = indexOutside(inside, ", ");
      const place = parsePlace(inside.slice(0, comma));
      return place && { kind: "ascribeUserType", place, detail: inside.slice(comma + ", ".length) };
    }
    case "assume":
    case "copy_nonoverlapping": {
      const operands = parseOperands(splitOutside(inside, ", ").map((text) => text.replace(/^\w+ = /, "")));
      const kind = name === "assume" ? "assume" : "copyNonOverlapping";
      return operands?.length === (kind === "assume" ? 1 : 3) ? { kind, operands } : undefined;
    }
    default:
      return undefined;
  }
}
