// The types of literals.
import { quotedRange } from "../../syntax/literals.ts";
import { Token } from "../../syntax/token-kind.ts";
import {
  anyConstant,
  array,
  boolType,
  constant,
  isFloat,
  isInteger,
  primitive,
  reference,
  type Type,
} from "../type.ts";
import type { Inference } from "./inference.ts";

const byteType = primitive("u8");
const charType = primitive("char");
const stringType = reference(primitive("str"));

export function literalType(inference: Inference, token: number, expected: Type | undefined): Type {
  const { tokens } = inference.tree;
  const text = tokens.text(token);
  switch (tokens.kind(token)) {
    case Token.Integer:
    case Token.Float: {
      const suffix = (text.startsWith("0x") ? /[iu](\d+|size)$/ : /[iuf](\d+|size)$/).exec(text);
      if (suffix) return primitive(suffix[0]);
      const isWhole = tokens.kind(token) === Token.Integer;
      if (expected?.kind === "primitive" && (isWhole ? isInteger : isFloat)(expected)) return expected;
      return inference.table.fresh(isWhole ? "integer" : "float");
    }
    case Token.Char:
      return charType;
    case Token.Byte:
      return byteType;
    case Token.String:
      return stringType;
    case Token.ByteString:
      return reference(array(byteType, byteLength(text)));
    case Token.CString:
      return reference(inference.libraryType("ffi::CStr"));
    default:
      return boolType;
  }
}

/** The macros that make byte strings write an empty one, so an empty one may have any length. */
function byteLength(literal: string): Type {
  const { start, end, raw } = quotedRange(literal);
  const text = literal.slice(start, end).replaceAll("\r\n", "\n");
  const { length } = raw ? text : text.replace(/\\(x..|\n\s*|.)/g, (escaped) => (escaped[1] === "\n" ? "" : "."));
  return length === 0 ? anyConstant : constant(length);
}
