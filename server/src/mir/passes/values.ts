// The values that GVN numbers. Two places hold the same `Value` object only if they surely hold the same bits.

import { ambiguousTypes } from "../ambiguous-types.ts";
import { type FreezeOracle, isFreeze } from "../freeze.ts";
import type { Aggregate, Body, Local, Operand, Place, Projection, Rvalue } from "../ir.ts";
import { projectionKey } from "../places.ts";
import { pointerOf, projectedType, sameType } from "../type-text.ts";
import { foldCast, foldOperator, literalType } from "./constant-folding.ts";

export interface Value {
  readonly number: number;
  readonly type: string | undefined;
  readonly literal?: string;
  /** How it was built, for an aggregate. */
  readonly built?: { readonly rvalue: Aggregate; readonly fields: readonly Value[] };
  /** For a shared borrow of something that cannot change: the value there. */
  readonly pointee?: Value;
  /**
   * What a shared reference points to stays as it is throughout the body only if the reference is a whole argument.
   * One that is behind another, or in what may be a union, can be ended by a write.
   */
  readonly isArgument?: boolean;
  /** A single-assignment local that holds the value. */
  holder?: Local;
}

type Traits = Pick<Value, "literal" | "built" | "pointee" | "isArgument">;

export class Values {
  /** Of single-assignment locals only. */
  readonly ofLocal: (Value | undefined)[];
  private readonly body: Body;
  private readonly oracle: FreezeOracle | undefined;
  private readonly isAmbiguous: (type: string) => boolean;
  private readonly byKey = new Map<string, Value>();
  private count = 0;

  constructor(body: Body, oracle: FreezeOracle | undefined) {
    this.body = body;
    this.oracle = oracle;
    this.isAmbiguous = ambiguousTypes(body);
    this.ofLocal = body.locals.map(() => undefined);
  }

  /** A value that equals no other. */
  fresh(type: string | undefined, { literal, built, pointee, isArgument }: Traits = {}): Value {
    return { number: this.count++, type, literal, built, pointee, isArgument, holder: undefined };
  }

  /** Undefined where the place's content may change. */
  ofPlace(place: Place): Value | undefined {
    let value = this.ofLocal[place.local];
    let type: string | undefined = this.body.locals[place.local];
    for (const step of place.projection) {
      value &&= this.project(value, type, step);
      type = projectedType(type, step);
    }
    return value;
  }

  ofOperand(operand: Operand): Value | undefined {
    return operand.kind === "const" ? this.literal(operand.text) : this.ofPlace(operand.place);
  }

  /** `type` is the destination's. */
  ofRvalue(rvalue: Rvalue, type: string | undefined): Value | undefined {
    switch (rvalue.kind) {
      case "use":
        return this.ofOperand(rvalue.operand);
      case "copyForDeref":
        return this.ofPlace(rvalue.place);
      case "borrow":
        return rvalue.borrow === "shared" ? this.borrow(rvalue.place, type) : undefined;
      case "discriminant":
      case "len":
        return this.computed(rvalue.kind, type, [this.ofPlace(rvalue.place)]);
      case "repeat":
        return this.constructed(`repeat ${rvalue.count}`, type, [this.ofOperand(rvalue.operand)]);
      case "unary":
      case "binary":
        return this.operation(rvalue.operator, rvalue.operands, type);
      case "cast": {
        // Exposing a pointer's provenance is an effect, and picking one up depends on those effects.
        if (/Expose/.test(rvalue.cast)) return undefined;
        const operand = this.ofOperand(rvalue.operand);
        const folded =
          rvalue.cast === "IntToInt" && operand?.literal ? foldCast(operand.literal, rvalue.type) : undefined;
        return folded ? this.literal(folded) : this.constructed(`cast ${rvalue.cast}`, rvalue.type, [operand]);
      }
      case "aggregate": {
        if (rvalue.shape === "closure") return undefined;
        const fields = rvalue.operands.map((operand) => this.ofOperand(operand) ?? this.fresh(undefined));
        return this.constructed(`${rvalue.shape} ${rvalue.name}`, type, fields, { built: { rvalue, fields } });
      }
      case "nullary":
      case "threadLocal":
      case "shallowInitBox":
      case "wrapBinder":
        return undefined;
    }
  }

  private operation(operator: string, operands: readonly Operand[], type: string | undefined): Value | undefined {
    const values = operands.map((operand) => this.ofOperand(operand));
    const literals = values.map((value) => value?.literal);
    const folded = literals.every((text) => text !== undefined) ? foldOperator(operator, literals) : undefined;
    return folded ? this.literal(folded) : this.computed(operator, type, values);
  }

  private borrow(place: Place, type: string | undefined): Value | undefined {
    if (place.projection.at(-1)?.kind === "deref") {
      const pointer = this.ofPlace({ ...place, projection: place.projection.slice(0, -1) });
      // Reborrowing a shared reference gives the same reference.
      if (pointer?.type && type && sameType(pointer.type, type)) return pointer;
    }
    return this.fresh(type, { pointee: this.ofPlace(place) });
  }

  private project(base: Value, baseType: string | undefined, step: Projection): Value | undefined {
    const type = projectedType(baseType, step);
    switch (step.kind) {
      case "deref": {
        if (base.pointee) return base.pointee;
        const isShared = base.isArgument && pointerOf(baseType ?? "")?.kind === "shared";
        return isShared && type && isFreeze(type, this.oracle) ? this.computed("deref", type, [base]) : undefined;
      }
      case "index":
        return this.computed("index", type, [base, this.ofLocal[step.local]]);
      case "downcast":
        if (base.built?.rvalue.name.split("::").at(-1) === step.variant) return base;
        return this.computed(projectionKey(step), type, [base]);
      case "field": {
        // A union is printed like a struct with one field, and may be read as another type.
        const field = base.built?.rvalue.shape === "rawPointer" ? undefined : base.built?.fields[step.index];
        if (field?.type && sameType(field.type, step.type)) return field;
        return this.computed(projectionKey(step), type, [base]);
      }
      case "constantIndex":
      case "subslice":
        return this.computed(projectionKey(step), type, [base]);
      case "cast":
      case "unwrapBinder":
        return undefined;
    }
  }

  private literal(text: string): Value | undefined {
    const type = literalType(text);
    return type === undefined ? undefined : this.computed(text, type, [], { literal: text });
  }

  /** A value whose type does not follow from its inputs. */
  private constructed(
    operation: string,
    type: string | undefined,
    inputs: readonly (Value | undefined)[],
    traits?: Traits,
  ): Value | undefined {
    return type && this.isAmbiguous(type) ? this.fresh(type, traits) : this.computed(operation, type, inputs, traits);
  }

  private computed(
    operation: string,
    type: string | undefined,
    inputs: readonly (Value | undefined)[],
    traits?: Traits,
  ): Value | undefined {
    if (type === undefined || inputs.includes(undefined)) return undefined;
    const key = `${inputs.map((input) => input?.number).join()} ${operation} ${type}`;
    let value = this.byKey.get(key);
    if (!value) {
      value = this.fresh(type, traits);
      this.byKey.set(key, value);
    }
    return value;
  }
}
