// Finds the one type of several values: branches, array elements, or what a function returns.
import { sameType } from "../fold.ts";
import { callableSignature } from "../solve/builtin.ts";
import { functionPointer, isUnsized, isVariable, neverType, type Type } from "../type.ts";
import { tryCoerce } from "./coerce.ts";
import type { Inference } from "./inference.ts";

export class Merger {
  private merged: Type | undefined;

  /** Each value is coerced to `expected` if it can be. */
  constructor(
    private readonly inference: Inference,
    readonly expected: Type | undefined,
  ) {}

  /** An expectation that is still open must not be fixed by the first branch, which a later one may widen. */
  static forBranches(inference: Inference, expected: Type | undefined): Merger {
    const known = expected && inference.table.shallow(expected);
    return new Merger(inference, known && !isVariable(known) ? known : undefined);
  }

  /** `!` if there was no value. */
  get type(): Type {
    return this.merged ?? neverType;
  }

  add(value: Type): void {
    const { inference, merged, expected } = this;
    const type = inference.solver.known(value);
    if (type.kind === "never") return;
    if (merged === undefined) {
      const isTarget = expected && expected.kind !== "unknown" && !isUnsized(inference.table.shallow(expected));
      this.merged = isTarget && tryCoerce(inference, type, expected) ? expected : type;
      if (expected?.kind === "unknown") inference.table.tainted.push(type);
      return;
    }
    const earlier = inference.table.shallow(merged);
    const pointer = this.commonPointer(earlier, type);
    if (pointer) this.merged = pointer;
    else if (earlier.kind === "unknown") this.merged = type;
    else if (tryCoerce(inference, type, earlier)) return;
    else if (tryCoerce(inference, earlier, type)) this.merged = type;
    else inference.mismatch(earlier, type);
  }

  /** Two different functions or closures meet as a function pointer. */
  private commonPointer(one: Type, other: Type): Type | undefined {
    const { solver, table } = this.inference;
    const isItem = ({ kind }: Type) => kind === "function" || kind === "closure";
    if (!isItem(one) || !isItem(other) || sameType(one, other) || table.unify(one, other)) return undefined;
    const [first, second] = [one, other].flatMap((type) => callableSignature(solver, type) ?? []).map(functionPointer);
    return table.unify(first, second) ? first : undefined;
  }
}
