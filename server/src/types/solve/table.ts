// Inference variables and unification, with a trail by which trials are undone.
import { contains, mapArguments, sameConstructor, sizeLimit } from "../fold.ts";
import { isFloat, isInteger, noTypes, type Type, type TypeOf, unknownType, type VariableSort } from "../type.ts";

export class Table {
  private readonly values: (Type | undefined)[] = [];
  private readonly trail: number[] = [];
  private trials = 0;
  private comparisonsLeft = 0;
  /** The variables for literals, which fall back to `i32` or `f64`. */
  readonly numeric: TypeOf<"variable">[] = [];
  /** The types that met an unknown one. What is left open in them must not fall back: it may be anything. */
  readonly tainted: Type[] = [];

  fresh(sort: VariableSort = "any"): Type {
    const variable = { kind: "variable", index: this.values.push(undefined) - 1, sort, args: noTypes } as const;
    if (sort !== "any") this.numeric.push(variable);
    return variable;
  }

  freshArguments(count: number): Type[] {
    const args: Type[] = [];
    while (args.length < count) args.push(this.fresh());
    return args;
  }

  /** Changes whenever a variable is bound. */
  get progress(): number {
    return this.trail.length;
  }

  isBound(index: number): boolean {
    return this.values[index] !== undefined;
  }

  /** Replaces a variable by its value, at the top only. */
  shallow(type: Type): Type {
    let at = type;
    while (at.kind === "variable") {
      const value = this.values[at.index];
      if (value === undefined) break;
      at = value;
    }
    return at;
  }

  /** Replaces each variable that has a value, and any other by what `open` gives. */
  resolve(type: Type, open?: Type): Type {
    if (type.args.length === 0 && type.kind !== "variable") return type;
    let budget = sizeLimit;
    const visit = (inner: Type): Type => {
      if (--budget < 0) return unknownType;
      const known = this.shallow(inner);
      return known.kind === "variable" ? (open ?? known) : mapArguments(known, visit);
    };
    const resolved = visit(type);
    return budget < 0 ? unknownType : resolved;
  }

  /** Adds the variables without a value in a type to a list. */
  collectOpen(type: Type, open: TypeOf<"variable">[]): void {
    contains(this.resolve(type), (inner) => inner.kind === "variable" && open.push(inner) < 0);
  }

  /** Makes two types equal if they can be, and otherwise changes nothing. An unknown type equals any. */
  unify(one: Type, other: Type): boolean {
    return this.unifyAll([one], [other]);
  }

  unifyAll(one: readonly Type[], other: readonly Type[]): boolean {
    const mark = this.trail.length;
    this.comparisonsLeft = sizeLimit;
    if (one.length === other.length && one.every((type, index) => this.relate(type, other[index]))) return true;
    this.undo(mark);
    return false;
  }

  /** Runs an action, then takes back all that it bound. */
  trial<T>(action: () => T): T {
    const mark = this.trail.length;
    this.trials++;
    const result = action();
    this.trials--;
    this.undo(mark);
    return result;
  }

  /** Gives an open variable a value outright, which may be the unknown type. */
  assign(variable: TypeOf<"variable">, value: Type): void {
    this.values[variable.index] = value;
    this.trail.push(variable.index);
  }

  private undo(mark: number): void {
    for (let at = this.trail.length - 1; at >= mark; at--) this.values[this.trail[at]] = undefined;
    this.trail.length = mark;
  }

  private relate(first: Type, second: Type): boolean {
    const one = this.shallow(first);
    const other = this.shallow(second);
    if (one === other || --this.comparisonsLeft < 0) return true;
    if (one.kind === "unknown" || other.kind === "unknown") {
      if (this.trials === 0) this.tainted.push(one.kind === "unknown" ? other : one);
      return true;
    }
    // The newer of two variables points to the older, which keeps chains short.
    if (other.kind === "variable" && (one.kind !== "variable" || outranks(one, other))) return this.bind(other, one);
    if (one.kind === "variable") return this.bind(one, other);
    if (!sameConstructor(one, other)) return false;
    for (let index = 0; index < one.args.length; index++)
      if (!this.relate(one.args[index], other.args[index])) return false;
    return true;
  }

  private bind(variable: TypeOf<"variable">, type: Type): boolean {
    if (variable.sort !== "any" && !(variable.sort === "integer" ? isInteger(type) : isFloat(type))) return false;
    const value = type.args.length === 0 ? type : this.resolve(type);
    if (value.args.length > 0 && contains(value, (inner) => inner === variable)) return false;
    this.assign(variable, value);
    return true;
  }
}

const outranks = (one: TypeOf<"variable">, other: TypeOf<"variable">): boolean =>
  one.sort === other.sort ? one.index < other.index : other.sort === "any";
