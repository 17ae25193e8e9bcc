// Decides whether a `[target.…]` key of a manifest or config file applies.

export interface Platform {
  /** The target triple, or the stem of a target's JSON file. */
  readonly name: string;
  readonly cfg: readonly string[];
}

const nestingLimit = 64;

/** `key` is a triple or a `cfg(…)` expression. A malformed one applies nowhere. */
export function appliesTo(key: string | undefined, platform: Platform): boolean {
  if (key === undefined) return true;
  if (!/^cfg\s*\(/.test(key)) return key === platform.name;
  const tokens = key.match(/"[^"]*"|[\p{L}\p{N}_#]+|\S/gu) ?? [];
  let position = 0;

  function predicate(depth: number): boolean {
    const name = tokens[position++];
    if (tokens[position] === "=") {
      position += 2;
      return platform.cfg.includes(`${name}=${tokens[position - 1]}`);
    }
    if (tokens[position] !== "(" || depth > nestingLimit) return name === "true" || platform.cfg.includes(name);
    const operands: boolean[] = [];
    for (position++; position < tokens.length && tokens[position] !== ")"; ) {
      operands.push(predicate(depth + 1));
      if (tokens[position] === ",") position++;
    }
    position++;
    if (name === "any") return operands.includes(true);
    return name === "not" ? !operands.includes(true) : !operands.includes(false);
  }
  return predicate(0) && position === tokens.length;
}
