// Evaluates operators and casts on integer and boolean literals. Literals are texts such as `3_u8` and `true`.

interface Integer {
  readonly value: bigint;
  readonly type: string;
}

/** Two named constants can print alike and differ, so only a literal is known by its text. */
export function literalType(text: string): string | undefined {
  if (text === "true" || text === "false") return "bool";
  return /^'.+'$/u.test(text) ? "char" : /^-?\d+_([iu](?:8|16|32|64|128|size))$/.exec(text)?.[1];
}

export function foldOperator(operator: string, literals: readonly string[]): string | undefined {
  const [left, right] = literals.map(integerOf);
  if (!left) return undefined;
  if (literals.length === 1) {
    if (operator === "Not") return literalOf(left.type === "bool" ? 1n - left.value : ~left.value, left.type);
    return operator === "Neg" ? literalOf(-left.value, left.type) : undefined;
  }
  const result = right && evaluate(operator, left.value, right.value);
  if (result === undefined) return undefined;
  return typeof result === "boolean" ? String(result) : literalOf(result, left.type);
}

export function foldCast(literal: string, type: string): string | undefined {
  const integer = integerOf(literal);
  return integer && /^[iu](?:\d{1,3}|size)$/.test(type) ? literalOf(integer.value, type) : undefined;
}

function evaluate(operator: string, left: bigint, right: bigint): bigint | boolean | undefined {
  switch (operator) {
    case "Add":
      return left + right;
    case "Sub":
      return left - right;
    case "Mul":
      return left * right;
    case "BitAnd":
      return left & right;
    case "BitOr":
      return left | right;
    case "BitXor":
      return left ^ right;
    case "Eq":
      return left === right;
    case "Ne":
      return left !== right;
    case "Lt":
      return left < right;
    case "Le":
      return left <= right;
    case "Gt":
      return left > right;
    case "Ge":
      return left >= right;
    default:
      return undefined;
  }
}

function integerOf(text: string): Integer | undefined {
  const type = literalType(text);
  if (type === undefined || type === "char") return undefined;
  return { type, value: type === "bool" ? BigInt(text === "true") : BigInt(text.slice(0, -type.length - 1)) };
}

function literalOf(exact: bigint, type: string): string | undefined {
  if (type === "bool") return String(exact !== 0n);
  // The text does not tell the target's pointer width, so a `usize` is folded only where the narrowest one agrees.
  const isPointerSized = type.endsWith("size");
  const bits = isPointerSized ? 16 : Number(type.slice(1));
  const value = type.startsWith("i") ? BigInt.asIntN(bits, exact) : BigInt.asUintN(bits, exact);
  return isPointerSized && value !== exact ? undefined : `${value}_${type}`;
}
